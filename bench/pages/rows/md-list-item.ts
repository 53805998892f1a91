import '@material/web/list/list-item.js';
import { materialRows } from './material.js';

export default materialRows('md-list-item');
