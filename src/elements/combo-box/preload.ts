import { dropDownCode } from './on-demand.js';
import * as code from './place-drop-down.js';

dropDownCode.module = code;
