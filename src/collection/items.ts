import type { PropertyType } from '../core/property-types.js';

/** The items of a list, or how many there are. */
export type ListModel = readonly unknown[] | number;

type KeyOf = (item: unknown, index: number) => unknown;

/** One state of a collection's model: its items, and the keys that identify them. */
export interface Items {
  readonly count: number;
  /** Whether an item is nothing but its index, and so can never move. */
  readonly isFixed: boolean;
  has(index: number): boolean;
  at(index: number): unknown;
  keyAt(index: number): unknown;
  /** Where items of the previous model are now, or -1. Give them in their old order. */
  locate(keys: readonly unknown[], oldIndexes: readonly number[]): number[];
}

/** The search for the items that share one key. */
interface Search {
  /** For each item: its place in the result, and the index where it is most likely to be. */
  readonly wanted: { at: number; expected: number }[];
  /** The indexes that have the key. */
  readonly matches: number[];
}

/** A count may have too many items to read, so a key is looked for only this far from its old place. */
const searchedInCount = 100_000;

export function arrayItems(array: readonly unknown[], keyOf?: KeyOf, previous?: Items): Items {
  const count = array.length;
  const growth = count - (previous?.count ?? 0);
  const items: Items = {
    count,
    isFixed: false,
    has: (index) => index >= 0 && index < count,
    at: (index) => array[index],
    keyAt: (index) => keyOf?.(array[index], index) ?? array[index],
    locate: (keys, oldIndexes) => locate(items, keys, oldIndexes, growth, Infinity),
  };
  return items;
}

/** Each item is its own index. */
export function countItems(count: number, keyOf?: KeyOf, previous?: Items): Items {
  const growth = count - (previous?.count ?? 0);
  const items: Items = {
    count,
    isFixed: !keyOf,
    has: (index) => index >= 0 && index < count,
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

const mostRows = 100_000_000;

function fromText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const modelType: PropertyType<ListModel> = {
  allowed: 'an array or a whole number, for at most 100,000,000 rows',
  parse: (input): ListModel | null | undefined => {
    if (input === '') return null;
    const model = typeof input === 'string' ? fromText(input) : input;
    const count = Array.isArray(model) ? model.length : model;
    const fits =
      typeof count === 'number' && Number.isInteger(count) && count >= 0 && count <= mostRows;
    return fits ? (model as ListModel) : undefined;
  },
};
