import { suruRow } from './suru-row.js';
import { rowsWorkload } from './workload.js';

// With a class of its own, no row looks like another, so each is laid out and measured.
export default rowsWorkload((row) => suruRow(row, `class="${row.title.replace(' ', '-')}"`));
