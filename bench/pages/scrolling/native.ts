import { scrollingWorkloads } from './workloads.js';

export const { setUp, scroll } = scrollingWorkloads({ tag: 'div', css: '.box { overflow: auto }' });
