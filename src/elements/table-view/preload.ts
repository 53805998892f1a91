import * as code from './editors.js';
import { editorCode } from './on-demand.js';

editorCode.module = code;
