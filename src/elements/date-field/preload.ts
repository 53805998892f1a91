import * as code from './chooser.js';
import { chooserCode } from './on-demand.js';

chooserCode.module = code;
