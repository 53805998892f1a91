import * as code from './cell-editing.js';
import { editingCode } from './on-demand.js';

editingCode.module = code;
