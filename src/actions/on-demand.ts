import { OnDemand } from '../core/on-demand.js';

/** Most buttons have no action. `<u-action>` brings this code with it. */
export const actionCode = new OnDemand(() => import('./follow-action.js'));
