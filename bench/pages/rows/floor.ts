import { nodesAlone } from '../nodes-alone.js';
import { suruRow } from './suru-row.js';
import { rowAt, rowsWorkload } from './workload.js';

const standIn = nodesAlone(suruRow(rowAt(100)));

export default rowsWorkload((row) => standIn(suruRow(row)));
