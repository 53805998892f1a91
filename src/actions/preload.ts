import * as code from './follow-action.js';
import { actionCode } from './on-demand.js';

actionCode.module = code;
