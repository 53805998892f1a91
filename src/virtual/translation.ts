import { isRightToLeft } from '../dom/flat-tree.js';
import type { AxisName } from '../util/point.js';

/** 1 if the list runs down or to the right, and -1 if it runs to the left. */
export function directionOf(list: Element, name: AxisName): number {
  return name === 'x' && isRightToLeft(list) ? -1 : 1;
}

/** The CSS `translate` that moves a line towards the end of its list. */
export function translationAlong(list: Element, name: AxisName, distance: number): string {
  if (distance === 0) return '';
  return name === 'y' ? `0 ${distance}px` : `${distance * directionOf(list, name)}px`;
}
