import { quote, warn } from '../../core/warn.js';
import { inPixels, parseLength } from '../../util/length.js';

export const paneAttributes = [
  'minimum-size',
  'maximum-size',
  'preferred-size',
  'collapse-below',
  'fill',
];

/** What a pane's attributes ask for, in pixels. */
export interface PaneLimits {
  readonly minimum: number;
  readonly maximum: number;
  readonly preferred?: number;
  readonly collapseBelow: number;
  readonly fill: boolean;
}

export function readLimits(
  view: Element,
  pane: Element,
  gridUnit: number,
  total: number,
): PaneLimits {
  const read = (attribute: string): number | undefined => {
    const text = pane.getAttribute(attribute);
    if (!text) return undefined;
    const length = parseLength(text);
    if (!length) {
      warn(
        view,
        `a pane's ${attribute} cannot be ${quote(text)}. Use a length such as 200, 25gu or 30%.`,
      );
    }
    return length && inPixels(length, gridUnit, total);
  };
  const minimum = read('minimum-size') ?? 0;
  return {
    minimum,
    maximum: Math.max(minimum, read('maximum-size') ?? Infinity),
    preferred: read('preferred-size'),
    // A pane that has been dragged down to nothing is as good as collapsed.
    collapseBelow: Math.max(read('collapse-below') ?? -Infinity, minimum > 0 ? -Infinity : 1),
    fill: pane.hasAttribute('fill'),
  };
}
