// A wheel's scroller holds only a strip of places around the selected row. So a wheel may wrap, and
// may have more rows than a browser can lay out.
import { clamp } from '../../util/range.js';
import { indexAt } from './rows.js';

/** From one place to another, with both. */
export interface Places {
  readonly first: number;
  readonly last: number;
}

/** In rows, each way. No run of flicks goes this far without a rest. */
const stripReach = 5000;

export function placesAround(middle: number, reach: number, within: Places): Places {
  const place = clamp(middle, within.first, within.last);
  return {
    first: Math.max(within.first, place - reach),
    last: Math.min(within.last, place + reach),
  };
}

export function stripAround(middle: number, count: number, wraps: boolean): Places {
  const all = wraps ? { first: -Infinity, last: Infinity } : { first: 0, last: count - 1 };
  return placesAround(middle, stripReach, all);
}

/** Whether a wheel that has come from one place to another has used up much of its strip. */
export function isFarFrom(place: number, middle: number): boolean {
  return Math.abs(place - middle) > stripReach / 2;
}

/** Of the places that a row has on a wheel that wraps, the nearest to another. */
export function placeNear(index: number, place: number, count: number): number {
  const half = Math.floor(count / 2);
  const from = Math.round(place);
  return from + indexAt(index - from + half, count) - half;
}
