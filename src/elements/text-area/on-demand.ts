import { OnDemand } from '../../core/on-demand.js';

export const marksCode = new OnDemand(() => import('./text-marks.js'));
