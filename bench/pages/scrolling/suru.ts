import '../../../dist/elements/scroll-view/define.js';
import { scrollingWorkloads } from './workloads.js';

export const { setUp, scrollOne, scrollAll } = scrollingWorkloads({ tag: 'u-scroll-view' });
