import { OnDemand } from '../../core/on-demand.js';

export const chooserCode = new OnDemand(() => import('./chooser.js'));
