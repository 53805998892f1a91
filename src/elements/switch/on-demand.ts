import { OnDemand } from '../../core/on-demand.js';

export const arbiterCode = new OnDemand(() => import('./drag-start.js'));
