import { OnDemand } from '../../core/on-demand.js';

export const dropDownCode = new OnDemand(() => import('./drop-down.js'));
export const longListCode = new OnDemand(() => import('./long/long-list.js'));
export const chipsCode = new OnDemand(() => import('./chips.js'));
