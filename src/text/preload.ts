import * as code from './custom-input.js';
import { customInputCode } from './text-control.js';

customInputCode.module = code;
