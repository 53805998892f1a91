import type { AxisName } from '../util/point.js';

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
