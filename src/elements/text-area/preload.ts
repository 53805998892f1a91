import { extrasCode } from './on-demand.js';
import * as code from './extras.js';

extrasCode.module = code;
