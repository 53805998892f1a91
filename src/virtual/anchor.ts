import type { IndexRange } from '../collection/index-set.js';
import { clamp } from '../util/range.js';
import type { Sizes } from './line-sizes.js';
import { windowFor, type View } from './line-window.js';

/** A line that keeps its place in the view while the sizes of others become known, or change. */
export interface Anchor {
  readonly index: number;
  /** From the start of the view to the start of the line. Infinity means as far as the list goes. */
  readonly distance: (lineSize: number, viewSize: number) => number;
}

/** Where a line has gone in a new model; -1 if it was removed. */
export interface Move {
  readonly from: number;
  readonly to: number;
}

export const listStart: Anchor = { index: 0, distance: () => Infinity };
export const listEnd: Anchor = { index: Infinity, distance: () => -Infinity };

function fixedAnchor(index: number, distance: number): Anchor {
  return { index, distance: () => distance };
}

/** Where the view must start for an anchor to hold. */
export function viewStartFor({ index, distance }: Anchor, sizes: Sizes, size: number): number {
  const line = clamp(index, 0, sizes.count - 1);
  return sizes.offsetOf(line) - distance(sizes.sizeOf(line), size);
}

/** Anchors the first rendered line in view, since the places of unrendered ones are only estimates. */
export function anchorIn(sizes: Sizes, view: View, rendered: IndexRange): Anchor {
  const next = windowFor(sizes, view, rendered);
  const overlaps = next.start <= rendered.end && next.end >= rendered.start;
  // After a jump, anchor the start of the new window. Nothing before that is about to be measured,
  // so the scroll position stays as it is.
  const index = overlaps
    ? clamp(sizes.indexAt(view.start), rendered.start, rendered.end - 1)
    : next.start;
  return fixedAnchor(index, sizes.offsetOf(index) - view.start);
}

/**
 * The anchor across a change of model, and how far the lines around it were renumbered. A line that
 * has moved by itself is passed over, or the view would follow it.
 *
 * @param moves Those of the rendered lines, in their old order.
 */
export function anchorAcross(
  moves: readonly Move[],
  sizes: Sizes,
  view: View,
): { anchor: Anchor; shift: number } {
  const first = sizes.indexAt(view.start);
  const kept = moves.filter(({ to }) => to >= 0);
  const shifts = kept.map(({ from, to }) => to - from);
  const steady = kept.filter(
    (_, at) => kept.length === 1 || shifts[at] === shifts[at - 1] || shifts[at] === shifts[at + 1],
  );
  const { from, to } = steady.find((move) => move.from >= first) ??
    steady.at(-1) ?? { from: first, to: first };
  return { anchor: fixedAnchor(to, sizes.offsetOf(from) - view.start), shift: to - from };
}

export const positionModes = ['beginning', 'center', 'end', 'contain', 'visible'] as const;
export type PositionMode = (typeof positionModes)[number];

/**
 * The anchor that brings a line to a place in the view; none if it is there already.
 *
 * @param inset How much of the start of the view is covered.
 * @param endInset How much of its end is.
 */
export function anchorFor(
  index: number,
  mode: PositionMode,
  sizes: Sizes,
  view: View,
  inset: () => number,
  endInset: () => number = () => 0,
): Anchor | undefined {
  if (mode === 'beginning') return { index, distance: inset };
  if (mode === 'center') return { index, distance: (size, viewSize) => (viewSize - size) / 2 };
  if (mode === 'end') return { index, distance: (size, viewSize) => viewSize - endInset() - size };

  const start = sizes.offsetOf(index) - view.start;
  const end = start + sizes.sizeOf(index);
  const isInView =
    mode === 'visible'
      ? end > inset() && start < view.size - endInset()
      : start > inset() - 0.5 && end < view.size - endInset() + 0.5;
  if (isInView) return undefined;
  return start < inset()
    ? { index, distance: inset }
    : { index, distance: (size, viewSize) => Math.max(inset(), viewSize - endInset() - size) };
}
