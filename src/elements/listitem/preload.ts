import * as code from '../menu/define.js';
import { menuCode } from './on-demand.js';

menuCode.module = code;
