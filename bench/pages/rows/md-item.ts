import '@material/web/labs/item/item.js';
import { materialRows } from './material.js';

export default materialRows('md-item');
