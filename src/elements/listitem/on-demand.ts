import { OnDemand } from '../../core/on-demand.js';

export const menuCode = new OnDemand(() => import('../menu/define.js'));
