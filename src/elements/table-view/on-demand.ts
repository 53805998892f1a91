import { OnDemand } from '../../core/on-demand.js';

export const editingCode = new OnDemand(() => import('./cell-editing.js'));

export const scrollbarCode = new OnDemand(() => import('../scrollbar/define.js'));
