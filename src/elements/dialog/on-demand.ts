import { OnDemand } from '../../core/on-demand.js';

export const panelCode = new OnDemand(() => import('./panel.js'));
