import { OnDemand } from '../../core/on-demand.js';

export const dropDownCode = new OnDemand(() => import('./place-drop-down.js'));
