import { elementOrId, keyword, type PropertyType } from '../core/property-types.js';
import { isElement } from '../dom/flat-tree.js';
import type { Point } from '../util/point.js';

const placements = [
  'top',
  'top-start',
  'top-end',
  'bottom',
  'bottom-start',
  'bottom-end',
  'leading',
  'leading-start',
  'trailing',
  'trailing-start',
] as const;

export type Placement = (typeof placements)[number];

export const placementType = keyword(placements, { left: 'leading', right: 'trailing' });

/** An element, its id, or a point in the window. */
export type Anchor = HTMLElement | string | Point;

export const anchorType: PropertyType<Anchor | null> = {
  allowed: 'an element, its id, or a point { x, y }',
  parse: (input): Anchor | null | undefined => {
    // An image has an x and a y too.
    if (typeof input === 'string' || isElement(input)) return elementOrId.parse(input);
    // A click by the keyboard has no point of its own.
    const { type, detail, target } = input as Partial<MouseEvent>;
    if (type === 'click' && detail === 0 && isElement(target)) return target;
    const { x, y } = input as Point;
    return Number.isFinite(x) && Number.isFinite(y) ? { x, y } : undefined;
  },
};
