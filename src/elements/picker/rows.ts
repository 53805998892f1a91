import type { OptionRow } from '../../forms/option-items.js';

export type PickerItem =
  | string
  | number
  | { readonly text: string; readonly value?: string | number; readonly disabled?: boolean };

/** The index of the row at a place. The places of a wheel that wraps go on past both ends. */
export function indexAt(place: number, count: number): number {
  return ((place % count) + count) % count;
}

export interface Search {
  /** Only the rows that lie from here towards the place, or past it, count. */
  readonly from?: number;
  readonly wraps?: boolean;
}

/** The index of the enabled row that is nearest to a place, which may lie between rows, or -1. */
export function nearestEnabled(
  rows: readonly OptionRow[],
  place: number,
  { from = place, wraps = false }: Search = {},
): number {
  const count = rows.length;
  const direction = Math.sign(place - from);
  const first = wraps ? Math.floor(place) - count : 0;
  const last = wraps ? Math.ceil(place) + count : count - 1;
  let nearest = Infinity;
  for (let each = first; each <= last && count > 0; each++) {
    const isBehind = direction && Math.sign(each - from) !== direction;
    if (isBehind || rows[indexAt(each, count)]?.disabled) continue;
    if (Math.abs(each - place) < Math.abs(nearest - place)) nearest = each;
  }
  return nearest === Infinity ? -1 : indexAt(nearest, count);
}
