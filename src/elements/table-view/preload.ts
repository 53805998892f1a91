import * as scrollbar from '../scrollbar/define.js';
import * as editing from './cell-editing.js';
import { editingCode, scrollbarCode } from './on-demand.js';

editingCode.module = editing;
scrollbarCode.module = scrollbar;
