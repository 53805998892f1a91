import { OnDemand } from '../../core/on-demand.js';

export const editorCode = new OnDemand(() => import('./editors.js'));
