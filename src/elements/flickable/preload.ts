import * as code from '../../saving/state-saver.js';
import { saverCode } from './on-demand.js';

saverCode.module = code;
