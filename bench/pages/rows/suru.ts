import { suruRow } from './suru-row.js';
import { rowsWorkload } from './workload.js';

export default rowsWorkload(suruRow);
