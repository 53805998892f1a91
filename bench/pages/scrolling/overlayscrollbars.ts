import { OverlayScrollbars } from 'overlayscrollbars';
import css from '../../node_modules/overlayscrollbars/styles/overlayscrollbars.css?raw';
import { scrollingWorkloads } from './workloads.js';

export const { setUp, scrollOne, scrollAll } = scrollingWorkloads({
  tag: 'div',
  css,
  enhance: (element): HTMLElement => OverlayScrollbars(element, {}).elements().viewport,
});
