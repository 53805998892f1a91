import { OnDemand } from '../../core/on-demand.js';

export const saverCode = new OnDemand(() => import('./saved-view.js'));
