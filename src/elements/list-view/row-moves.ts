import type { Items } from '../../collection/items.js';
import type { Move } from '../../virtual/anchor.js';
import type { Line } from '../../virtual/line.js';

/** Where each rendered row's item is in a new model, or -1. No two rows go to one place. */
export function movesOf(
  rows: readonly Line[],
  oldItems: Items,
  items: Items,
  hasKeys: boolean,
): Move[] {
  const found = items.locate(
    rows.map(({ key }) => key),
    rows.map(({ index }) => index),
  );
  // With no keys, an item that is replaced among others that stay is taken to be a changed copy.
  const othersStay = oldItems.count === 1 || found.some((index) => index >= 0);
  const staysPut = !hasKeys && !items.holding && items.count === oldItems.count && othersStay;
  const taken = new Set<number>();
  return rows.map(({ index: from }, at) => {
    const index = found[at] ?? -1;
    const to = index < 0 && staysPut && !found.includes(from) ? from : index;
    const isFree = !taken.has(to);
    taken.add(to);
    return { from, to: isFree ? to : -1 };
  });
}

/** The new index of whatever takes the place of a row that is gone. `moves` are those of the window. */
export function successorOf(gone: number, moves: readonly Move[], windowEnd: number): number {
  const before = moves.findLast(({ from, to }) => from < gone && to >= 0);
  return before && gone <= windowEnd ? before.to + 1 : gone;
}
