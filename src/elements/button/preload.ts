import * as code from './invoker.js';
import { invokerCode } from './on-demand.js';

invokerCode.module = code;
