import type { Bid, Drag } from './recognizer.js';

/** The bid of a control that slides left and right, and leaves the rest to a scroller. */
export function bidSideways({ travel }: Drag): Bid {
  return Math.abs(travel.x) > Math.abs(travel.y) ? 'wants' : 'none';
}
