/** The items from `start` up to, but not including, `end` give way to a button. */
export interface Fold {
  readonly start: number;
  readonly end: number;
}

export const noFold: Fold = { start: 0, end: 0 };

/** Folds away as few items as will make a trail fit: those after the first, then the first, and never the last. */
export function foldToFit(widths: readonly number[], buttonWidth: number, room: number): Fold {
  const last = widths.length - 1;
  let excess = widths.reduce((sum, width) => sum + width, 0) - room;
  if (excess <= 0 || last < 1) return noFold;
  excess += buttonWidth;
  for (let index = 1; index < last; index++) {
    excess -= widths[index] as number;
    if (excess <= 0) return { start: 1, end: index + 1 };
  }
  return { start: 0, end: last };
}
