import { row } from './row.js';
import { suruList } from './suru-list.js';

export default suruList(row);
