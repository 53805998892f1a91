import type { PropertyType } from '../core/property-types.js';

export type ListModel = readonly unknown[] | number;

/** In a model that is only a count, a key is looked for this many rows around its old place. */
const searchedInCount = 100_000;

/** The items with one key that are being looked for, and the indexes that have that key. */
interface Search {
  readonly seekers: { at: number; aim: number }[];
  readonly places: number[];
}

/** One state of a list's model: its items, and their identities. */
export class Items {
  readonly model: ListModel;
  readonly count: number;

  readonly #keyOf?: (item: unknown, index: number) => unknown;
  /** How many more items there are than in the model before. */
  readonly #growth: number;

  constructor(model: ListModel, keyOf?: (item: unknown, index: number) => unknown, before?: Items) {
    this.model = model;
    this.count = typeof model === 'number' ? model : model.length;
    this.#keyOf = keyOf;
    this.#growth = this.count - (before?.count ?? 0);
  }

  /** Whether an item is nothing but its index, and so can never move. */
  get isFixed(): boolean {
    return typeof this.model === 'number' && !this.#keyOf;
  }

  has(index: number): boolean {
    return index >= 0 && index < this.count;
  }

  at(index: number): unknown {
    return typeof this.model === 'number' ? index : this.model[index];
  }

  keyAt(index: number): unknown {
    const item = this.at(index);
    return this.#keyOf?.(item, index) ?? item;
  }

  /**
   * Where items of the model before are now, or -1. It reads the whole model, once, only for
   * those that neither stayed put nor moved with the end.
   */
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
        const search = searches.get(key) ?? { seekers: [], places: [] };
        searches.set(key, search);
        search.seekers.push({ at, aim: old + this.#growth / 2 });
      }
      return index ?? -1;
    });
    if (searches.size === 0) return found;

    this.#findPlaces(searches, taken, oldIndexes[0] ?? 0, oldIndexes.at(-1) ?? 0);
    for (const { seekers, places } of searches.values()) {
      // Items that are equal keep their order, and each takes the nearest place.
      let next = 0;
      for (const { at, aim } of seekers) {
        const miss = (place: number): number => Math.abs((places[place] ?? Infinity) - aim);
        while (miss(next + 1) < miss(next)) next++;
        found[at] = places[next++] ?? -1;
      }
    }
    return found;
  }

  #findPlaces(
    searches: Map<unknown, Search>,
    taken: Set<number>,
    first: number,
    last: number,
  ): void {
    const reach = typeof this.model === 'number' ? searchedInCount : Infinity;
    const end = Math.min(this.count, last + reach);
    let unmet = searches.size;
    for (let index = Math.max(0, first - reach); index < end; index++) {
      if (unmet === 0 && index > last + Math.abs(this.#growth)) return;
      const search = searches.get(this.keyAt(index));
      if (!search || taken.has(index)) continue;
      if (search.places.push(index) === search.seekers.length) unmet--;
    }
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
