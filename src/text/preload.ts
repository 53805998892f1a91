import * as code from './custom-input.js';
import { customInputCode } from './on-demand.js';

customInputCode.module = code;
