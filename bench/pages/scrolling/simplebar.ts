import SimpleBar from 'simplebar';
import css from '../../node_modules/simplebar/dist/simplebar.css?raw';
import { scrollingWorkloads } from './workloads.js';

export const { setUp, scrollOne, scrollAll } = scrollingWorkloads({
  tag: 'div',
  css,
  enhance: (element): HTMLElement => new SimpleBar(element).getScrollElement() ?? element,
});
