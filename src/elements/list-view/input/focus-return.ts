import type { Refocus } from '../../../a11y/return-point.js';
import { encloses } from '../../../dom/flat-tree.js';
import type { ListCore } from '../list-core.js';
import { allRows } from '../../../virtual/line.js';

/**
 * The way back to the item that an element's row shows now, or to its neighbour if it has gone.
 * The current row would not do: a dialog that closes first focuses the old element by itself.
 */
export function returnToItem(list: ListCore, element: Element, plain: Refocus): Refocus {
  const rows = allRows(list.source).sort((first, second) => first.index - second.index);
  const own = rows.findIndex(({ box }) => encloses(box, element));
  if (own < 0) return plain;
  const [keys, indexes] = [rows.map(({ key }) => key), rows.map(({ index }) => index)];

  return () => {
    if (!list.host.checkVisibility()) return false;
    list.flush();
    const { items, current } = list.data;
    const found = items.locate(keys, indexes);
    const row = list.rowAt(found[own] ?? -1);
    if (row && encloses(row.box, element) && plain()) return true;
    const heir = heirOf(own, found) ?? indexes[own] ?? 0;
    current.set(Math.min(heir, items.count - 1), items);
    list.commit();
    list.focus.take();
    return list.focus.isInside;
  };
}

/** Where an item is now, or else what has taken its place. `found` has -1 for those that are gone. */
function heirOf(own: number, found: readonly number[]): number | undefined {
  const isThere = (index: number): boolean => index >= 0;
  const before = found.slice(0, own).findLast(isThere);
  const hasStayed = isThere(found[own] ?? -1);
  return hasStayed || before === undefined ? found.slice(own).find(isThere) : before + 1;
}
