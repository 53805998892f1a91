import { freshRow } from './fresh-row.js';
import { suruList } from './suru-list.js';

export default suruList(freshRow);
