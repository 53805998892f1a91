import * as code from './saved-view.js';
import { saverCode } from './on-demand.js';

saverCode.module = code;
