import * as code from './define.js';
import { scrollbarCode } from './on-demand.js';

scrollbarCode.module = code;
