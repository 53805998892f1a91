import { scrollingWorkloads } from './workloads.js';

export const { setUp, scrollOne, scrollAll } = scrollingWorkloads({
  tag: 'div',
  css: '.box { overflow: auto }',
});
