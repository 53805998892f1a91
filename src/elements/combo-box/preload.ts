import * as chips from './chips.js';
import * as dropDown from './drop-down.js';
import * as longList from './long/long-list.js';
import { chipsCode, dropDownCode, longListCode } from './on-demand.js';

chipsCode.module = chips;
dropDownCode.module = dropDown;
longListCode.module = longList;
