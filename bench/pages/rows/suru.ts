import { suruRows } from './suru-rows.js';

export default suruRows(() => '');
