import { panelCode } from './on-demand.js';
import * as code from './panel.js';

panelCode.module = code;
