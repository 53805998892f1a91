import { OnDemand } from '../../core/on-demand.js';

export const invokerCode = new OnDemand(() => import('./invoker.js'));
