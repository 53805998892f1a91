import type { PropertyType } from '../core/property-types.js';
import { fromJson } from '../util/from-json.js';
import type { IndexSet } from './index-set.js';

/** The items of a list, or how many there are. */
export type ListModel = readonly unknown[] | number;

export type KeyOf = (item: unknown, index: number) => unknown;

/** One state of a collection's model: its items, and the keys that identify them. */
export interface Items {
  readonly count: number;
  /** Whether an item is nothing but its index, and so can never move. */
  readonly isFixed: boolean;
  has(index: number): boolean;
  /** False for a row that is still to come from a data source. It has no item, and `noKey`. */
  isLoaded(index: number): boolean;
  at(index: number): unknown;
  keyAt(index: number): unknown;
  /** Where items of the previous model are now, or -1. Give them in their old order. */
  locate(keys: readonly unknown[], oldIndexes: readonly number[]): number[];
  /** If set, it is the same for as long as the array has not been assigned again. */
  readonly edition?: unknown;
  /** Stands for the sort and the filter that gave these rows, if any did. */
  readonly query?: string;
  /** For an array that is sorted or filtered, or that was until now. */
  readonly arrangement?: Partial<Arrangement> & { readonly source: Items };
  /** For a data source or a tree, whose items are not all among the rows. */
  readonly holding?: Holding;
}

export interface Arrangement {
  /** For each row, the index of its item in the array. */
  readonly order: Uint32Array;
  /** For each item of the array, its row, or -1. */
  readonly rows: Int32Array;
}

export interface ArrayState {
  readonly arrangement?: Arrangement & { readonly query: string };
  readonly edition?: unknown;
}

export interface Entry {
  readonly key: unknown;
  readonly item: unknown;
}

/** What is known of items that may be far away, in a closed branch, or still on a server. */
export interface Holding {
  /** The same for as long as a key means the same item. */
  readonly source: unknown;
  /** The same for as long as an index means the same row. */
  readonly order: unknown;
  readonly filterText: string;
  /** Whether there may be more rows than `count`. */
  readonly isOpenEnded: boolean;
  /** Whether an item that is not at hand must be gone. */
  readonly isWhole: boolean;
  readonly loaded: IndexSet;
  atHand(): Iterable<Entry>;
  /** Gives some rows from one that is not loaded, or none if there are no more. */
  fetch(start: number, most: number): Promise<readonly unknown[]>;
}

/** The key of a row that is not loaded. */
export const noKey: unique symbol = Symbol();

/** The search for the items that share one key. */
interface Search {
  /** For each item: its place in the result, and the index where it is most likely to be. */
  readonly wanted: { at: number; expected: number }[];
  /** The indexes that have the key. */
  readonly matches: number[];
}

/** A count may have too many items to read, so a key is looked for only this far from its old place. */
const searchedInCount = 100_000;

function plainItems(
  array: readonly unknown[],
  keyOf?: KeyOf,
  previous?: Items,
  edition?: unknown,
): Items {
  const count = array.length;
  const growth = count - (previous?.count ?? 0);
  const items: Items = {
    count,
    edition,
    isFixed: false,
    has: (index) => index >= 0 && index < count,
    isLoaded: () => true,
    at: (index) => array[index],
    keyAt: (index) => keyOf?.(array[index], index) ?? array[index],
    locate: (keys, oldIndexes) => locate(items, keys, oldIndexes, growth, Infinity),
  };
  return items;
}

/** The last row of a source with no count is only the promise of more. */
export function knownCount({ count, holding }: Items): number {
  return holding?.isOpenEnded ? count - 1 : count;
}

/** The count as ARIA wants it, with any rows that are not items. It is -1 while that is unknown. */
export function ariaCount({ count, holding }: Items, otherRows = 0): number {
  return holding?.isOpenEnded ? -1 : count + otherRows;
}

/** The items in the array's own order, with those that a filter hides. */
export function sourceOf(items: Items): Items {
  return items.arrangement?.source ?? items;
}

/** An item is followed by its place in the array, so a new order needs no search. */
export function arrayItems(
  array: readonly unknown[],
  keyOf?: KeyOf,
  previous?: Items,
  { arrangement, edition }: ArrayState = {},
): Items {
  const source = plainItems(array, keyOf, previous && sourceOf(previous), edition);
  const oldOrder = previous?.arrangement?.order;
  if (!arrangement && !oldOrder) return source;

  function locateInSource(keys: readonly unknown[], oldIndexes: readonly number[]): number[] {
    const sought = oldIndexes
      .map((index, at) => ({ at, index: oldOrder?.[index] ?? index }))
      .sort((first, second) => first.index - second.index);
    const found = source.locate(
      sought.map(({ at }) => keys[at]),
      sought.map(({ index }) => index),
    );
    const inOrder = oldIndexes.map(() => -1);
    sought.forEach(({ at }, place) => (inOrder[at] = found[place] ?? -1));
    return inOrder;
  }

  const { order, rows, query } = arrangement ?? {};
  const count = order?.length ?? source.count;
  return {
    ...source,
    count,
    query,
    arrangement: { order, rows, source },
    has: (index) => index >= 0 && index < count,
    at: (index) => source.at(order?.[index] ?? index),
    keyAt: (index) => source.keyAt(order?.[index] ?? index),
    locate: (keys, oldIndexes) =>
      locateInSource(keys, oldIndexes).map((index) => rows?.[index] ?? index),
  };
}

/** Rows whose items are on their way. */
export function placeholderItems(count: number): Items {
  return {
    ...countItems(count),
    isFixed: false,
    isLoaded: () => false,
    at: () => undefined,
    keyAt: () => noKey,
    locate: (keys) => keys.map(() => -1),
  };
}

/** Each item is its own index. */
export function countItems(count: number, keyOf?: KeyOf, previous?: Items): Items {
  const growth = count - (previous?.count ?? 0);
  const items: Items = {
    count,
    isFixed: !keyOf,
    has: (index) => index >= 0 && index < count,
    isLoaded: () => true,
    at: (index) => index,
    keyAt: (index) => keyOf?.(index, index) ?? index,
    locate: (keys, oldIndexes) => locate(items, keys, oldIndexes, growth, searchedInCount),
  };
  return items;
}

/** It reads the model, once, only for items that neither stayed put nor moved with the end. */
function locate(
  items: Items,
  keys: readonly unknown[],
  oldIndexes: readonly number[],
  growth: number,
  radius: number,
): number[] {
  const taken = new Set<number>();
  const searches = new Map<unknown, Search>();
  const found = oldIndexes.map((old, at) => {
    const key = keys[at];
    const index = [old, old + growth].find(
      (guess) => items.has(guess) && !taken.has(guess) && Object.is(items.keyAt(guess), key),
    );
    if (index !== undefined) taken.add(index);
    else if (!items.isFixed) {
      const search = searches.get(key) ?? { wanted: [], matches: [] };
      searches.set(key, search);
      search.wanted.push({ at, expected: old + growth / 2 });
    }
    return index ?? -1;
  });
  if (searches.size === 0) return found;

  const [first, last] = [oldIndexes[0] ?? 0, oldIndexes.at(-1) ?? 0];
  const end = Math.min(items.count, last + radius);
  let unmet = searches.size;
  for (let index = Math.max(0, first - radius); index < end; index++) {
    if (unmet === 0 && index > last + Math.abs(growth)) break;
    const search = searches.get(items.keyAt(index));
    if (!search || taken.has(index)) continue;
    if (search.matches.push(index) === search.wanted.length) unmet--;
  }

  for (const { wanted, matches } of searches.values()) {
    // Items that are equal keep their order, and each takes the nearest match.
    let next = 0;
    for (const { at, expected } of wanted) {
      const miss = (match: number): number => Math.abs((matches[match] ?? Infinity) - expected);
      while (miss(next + 1) < miss(next)) next++;
      found[at] = matches[next++] ?? -1;
    }
  }
  return found;
}

export const mostRows = 100_000_000;

export const modelType: PropertyType<ListModel> = {
  allowed: 'an array or a whole number, for at most 100,000,000 rows',
  parse: (input): ListModel | null | undefined => {
    if (input === '') return null;
    const model = typeof input === 'string' ? fromJson(input) : input;
    const count = Array.isArray(model) ? model.length : model;
    const fits =
      typeof count === 'number' && Number.isInteger(count) && count >= 0 && count <= mostRows;
    return fits ? (model as ListModel) : undefined;
  },
};
