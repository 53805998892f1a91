import { marksCode } from './on-demand.js';
import * as code from './text-marks.js';

marksCode.module = code;
