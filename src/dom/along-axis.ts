import type { AxisName } from '../util/point.js';
import { isRightToLeft } from './flat-tree.js';

const sides = { x: ['left', 'right'], y: ['top', 'bottom'] } as const;

export const lengthNames = { x: 'width', y: 'height' } as const;

export function pixelsOf(style: CSSStyleDeclaration, property: string): number {
  return parseFloat(style.getPropertyValue(property)) || 0;
}

/** The room that an element takes, with its margins. Unlike a box, it is exact under a transform. */
export function outerSize(element: Element | null | undefined, name: AxisName): number {
  if (!element) return 0;
  const style = getComputedStyle(element);
  if (style.display === 'none') return 0;
  const hasOwnEdges = style.boxSizing !== 'border-box';
  let size = pixelsOf(style, lengthNames[name]);
  for (const side of sides[name]) {
    size += pixelsOf(style, `margin-${side}`);
    if (hasOwnEdges)
      size += pixelsOf(style, `padding-${side}`) + pixelsOf(style, `border-${side}-width`);
  }
  return size;
}

/** 1 if the content of a scroller runs down or to the right, and -1 if it runs to the left. */
export function directionOf(scroller: Element, name: AxisName): number {
  return name === 'x' && isRightToLeft(scroller) ? -1 : 1;
}

/** The CSS `translate` that moves something towards the end of a scroller. */
export function translationAlong(scroller: Element, name: AxisName, distance: number): string {
  if (distance === 0) return '';
  return name === 'y' ? `0 ${distance}px` : `${distance * directionOf(scroller, name)}px`;
}
