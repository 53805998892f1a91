/** How many buttons of these widths show. If any is left out, so is room for the overflow button. */
export function countFitting(
  widths: readonly number[],
  room: number,
  overflowWidth: number,
  slots: number,
): number {
  // Layout rounds widths, which must not push the last button out.
  const fits = (count: number, extra: number): boolean =>
    widths.slice(0, count).reduce((sum, width) => sum + width, extra) <= room + 0.5;
  if (widths.length <= slots && fits(widths.length, 0)) return widths.length;
  let count = Math.min(widths.length, slots) - 1;
  while (count > 0 && !fits(count, overflowWidth)) count--;
  return Math.max(0, count);
}
