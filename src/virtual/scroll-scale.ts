/**
 * The longest that the native content gets. Browsers stop at 11 million pixels on a dense screen,
 * and lose fractions of a pixel well before.
 */
export const longestNative = 4_000_000;

/** Near each end, the two positions move together, so that they arrive together. */
const unscaledEnds = 50_000;

/** Carries a position from one range to another. */
export function rescale(position: number, from: number, to: number): number {
  const end = Math.min(unscaledEnds, from / 4, to / 4);
  if (position <= end || from === to) return position;
  if (position >= from - end) return to - (from - position);
  return end + ((position - end) * (to - 2 * end)) / (from - 2 * end);
}
