import '../../../dist/elements/scroll-view/define.js';
import { scrollingWorkloads } from './workloads.js';

export const { setUp, scroll } = scrollingWorkloads({ tag: 'u-scroll-view' });
