import { IndexSet } from './index-set.js';
import type { Items, KeyOf } from './items.js';
import type { SelectionStore } from './selection-store.js';

/** More would exhaust a browser's memory, and take a server hours. */
const mostItemsRead = 1_000_000;

function refuseOver(count: number, most: number): void {
  if (count <= most) return;
  const [found, limit] = [count, most].map((number) => number.toLocaleString('en'));
  throw new RangeError(
    `${found as string} rows are too many to read. The most is ${limit as string}.`,
  );
}

async function readRows(items: Items, indexes: IndexSet, most: number): Promise<unknown[]> {
  const read: unknown[] = [];
  for (const range of indexes.ranges) {
    const isOpenEnded = items.holding?.isOpenEnded && range.end === items.count;
    const end = isOpenEnded ? Infinity : range.end;
    for (let index = range.start; index < end;) {
      const isLoaded = items.isLoaded(index);
      const rows = isLoaded
        ? [items.at(index)]
        : ((await items.holding?.fetch(index, end - index)) ?? []);
      if (rows.length === 0 && index >= items.count - 1) break;
      read.push(...rows);
      refuseOver(read.length, most);
      index += Math.max(1, rows.length);
    }
  }
  return read;
}

/** Every row's item, in order. Those that are not loaded are fetched, and not kept. */
export async function readAll(items: Items, most = mostItemsRead): Promise<unknown[]> {
  refuseOver(items.count, most);
  return readRows(items, IndexSet.upTo(items.count), most);
}

/** The selected rows' items in order, and then the selected items that have no row at present. */
export async function readSelected(
  items: Items,
  selection: SelectionStore,
  keyOf: KeyOf,
  most = mostItemsRead,
): Promise<unknown[]> {
  refuseOver(selection.size, most);
  const atHand = selection.items();
  if (!items.holding) return atHand;
  const inRows = (await readRows(items, selection.indexes, most)).filter(
    (item, index) => !selection.excludes?.(keyOf(item, index)),
  );
  const seen = new Set(inRows.map(keyOf));
  return [...inRows, ...atHand.filter((item, index) => !seen.has(keyOf(item, index)))];
}
