export type ListModel = readonly unknown[] | number;

/** In a model that is only a count, a key is looked for this many rows around its old place. */
const searchedInCount = 100_000;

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
    const missing = new Map<unknown, number>();
    const found = oldIndexes.map((old, at) => {
      const index = [old, old + this.#growth].find(
        (guess) => this.has(guess) && Object.is(this.keyAt(guess), keys[at]),
      );
      if (index === undefined && !this.isFixed) missing.set(keys[at], at);
      return index ?? -1;
    });

    const reach = typeof this.model === 'number' ? searchedInCount : Infinity;
    const end = Math.min(this.count, (oldIndexes.at(-1) ?? 0) + reach);
    let index = Math.max(0, (oldIndexes[0] ?? 0) - reach);
    for (; index < end && missing.size > 0; index++) {
      const key = this.keyAt(index);
      const at = missing.get(key);
      if (at === undefined) continue;
      found[at] = index;
      missing.delete(key);
    }
    return found;
  }
}
