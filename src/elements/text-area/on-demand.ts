import { OnDemand } from '../../core/on-demand.js';

export const extrasCode = new OnDemand(() => import('./extras.js'));
