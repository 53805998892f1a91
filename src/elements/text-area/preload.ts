import * as code from './in-use.js';
import { inUseCode } from './text-view.js';

inUseCode.module = code;
