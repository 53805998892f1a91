import type { Anchor } from './anchor.js';
import type { RowSizes } from './line-sizes.js';
import type { View } from './line-window.js';

export const positionModes = ['beginning', 'center', 'end', 'contain', 'visible'] as const;
export type PositionMode = (typeof positionModes)[number];

/**
 * The anchor that brings a row to a place in the view; none if it is there already.
 *
 * @param inset How much of the start of the view is covered.
 */
export function anchorFor(
  index: number,
  mode: PositionMode,
  sizes: RowSizes,
  view: View,
  inset: () => number,
): Anchor | undefined {
  if (mode === 'beginning') return { index, distance: inset };
  if (mode === 'center') return { index, distance: (size, viewSize) => (viewSize - size) / 2 };
  if (mode === 'end') return { index, distance: (size, viewSize) => viewSize - size };

  const start = sizes.offsetOf(index) - view.start;
  const end = start + sizes.sizeOf(index);
  const isInView =
    mode === 'visible'
      ? end > inset() && start < view.size
      : start > inset() - 0.5 && end < view.size + 0.5;
  if (isInView) return undefined;
  return start < inset()
    ? { index, distance: inset }
    : { index, distance: (size, viewSize) => Math.max(inset(), viewSize - size) };
}
