import type { PropertyType } from '../core/property-types.js';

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

/** Items that are all at hand, so that one which has moved can be found by reading them. */
abstract class LocalItems implements Items {
  readonly count: number;
  abstract readonly isFixed: boolean;
  /** How many items to either side of its old place a key is looked for. */
  protected abstract readonly searchRadius: number;

  readonly #keyOf?: KeyOf;
  /** How many more items there are than in the previous model. */
  readonly #growth: number;

  constructor(count: number, keyOf?: KeyOf, previous?: Items) {
    this.count = count;
    this.#keyOf = keyOf;
    this.#growth = count - (previous?.count ?? 0);
  }

  abstract at(index: number): unknown;

  has(index: number): boolean {
    return index >= 0 && index < this.count;
  }

  keyAt(index: number): unknown {
    const item = this.at(index);
    return this.#keyOf?.(item, index) ?? item;
  }

  /** It searches, once, only for items that kept neither their index nor their distance from the end. */
  locate(keys: readonly unknown[], oldIndexes: readonly number[]): number[] {
    const taken = new Set<number>();
    const searches = new Map<unknown, Search>();
    const found = oldIndexes.map((old, at) => {
      const key = keys[at];
      const index = [old, old + this.#growth].find(
        (guess) => this.has(guess) && !taken.has(guess) && Object.is(this.keyAt(guess), key),
      );
      if (index !== undefined) taken.add(index);
      else if (!this.isFixed) {
        const search = searches.get(key) ?? { wanted: [], matches: [] };
        searches.set(key, search);
        search.wanted.push({ at, expected: old + this.#growth / 2 });
      }
      return index ?? -1;
    });
    if (searches.size === 0) return found;

    this.#findMatches(searches, taken, oldIndexes[0] ?? 0, oldIndexes.at(-1) ?? 0);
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

  #findMatches(
    searches: Map<unknown, Search>,
    taken: Set<number>,
    first: number,
    last: number,
  ): void {
    const end = Math.min(this.count, last + this.searchRadius);
    let unmet = searches.size;
    for (let index = Math.max(0, first - this.searchRadius); index < end; index++) {
      if (unmet === 0 && index > last + Math.abs(this.#growth)) return;
      const search = searches.get(this.keyAt(index));
      if (!search || taken.has(index)) continue;
      if (search.matches.push(index) === search.wanted.length) unmet--;
    }
  }
}

export class ArrayItems extends LocalItems {
  readonly isFixed = false;
  protected readonly searchRadius = Infinity;
  readonly #array: readonly unknown[];

  constructor(array: readonly unknown[], keyOf?: KeyOf, previous?: Items) {
    super(array.length, keyOf, previous);
    this.#array = array;
  }

  at(index: number): unknown {
    return this.#array[index];
  }
}

/** Each item is its own index. There may be too many to search them all. */
export class CountItems extends LocalItems {
  readonly isFixed: boolean;
  protected readonly searchRadius = 100_000;

  constructor(count: number, keyOf?: KeyOf, previous?: Items) {
    super(count, keyOf, previous);
    this.isFixed = !keyOf;
  }

  at(index: number): number {
    return index;
  }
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
