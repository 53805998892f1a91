import { OnDemand } from '../core/on-demand.js';

export const customInputCode = new OnDemand(() => import('./custom-input.js'));
