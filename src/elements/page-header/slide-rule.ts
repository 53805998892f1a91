import { clamp } from '../../util/range.js';

/** A scroller, counted from its very top, where the room for the header starts. */
export interface Scroll {
  readonly position: number;
  /** Rows and margins that come or go above the view add to the position, though nothing moves. */
  readonly slip: number;
}

/** How far a header has slid away after a move of its scroller. */
export function offsetAfter(offset: number, height: number, before: Scroll, now: Scroll): number {
  const travel = now.position - now.slip - (before.position - before.slip);
  return clamp(offset + travel, 0, Math.min(height, now.position));
}

/** Whether a header that was left part of the way comes back. It does if it would leave a gap. */
export function comesBack(offset: number, height: number, { position }: Scroll): boolean {
  return offset < height / 2 || position < height;
}
