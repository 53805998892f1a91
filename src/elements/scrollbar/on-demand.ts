import { OnDemand } from '../../core/on-demand.js';

export const scrollbarCode = new OnDemand(() => import('./define.js'));
