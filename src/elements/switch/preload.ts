import * as code from './drag-start.js';
import { arbiterCode } from './on-demand.js';

arbiterCode.module = code;
