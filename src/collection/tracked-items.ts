import { IndexSet } from './index-set.js';
import type { Items } from './items.js';

/** Some of a collection's items, kept by key so that their indexes follow them into a new model. */
export class TrackedItems {
  readonly #items: () => Items;
  #indexes = new IndexSet();
  /** Unset while the indexes wait for their model, which may be assigned after them. */
  #keys?: unknown[];

  constructor(items: () => Items) {
    this.#items = items;
  }

  get indexes(): IndexSet {
    return this.#indexes;
  }

  /** The lowest index, or -1. */
  get first(): number {
    return this.#indexes.ranges[0]?.start ?? -1;
  }

  /** Takes indexes of the present model. -1 means none. */
  set(indexes: IndexSet | number): void {
    this.assign(indexes);
    this.resolve();
  }

  /** Takes indexes of whichever model is there at the next `resolve()`. */
  assign(indexes: IndexSet | number): void {
    this.#indexes =
      typeof indexes === 'number' ? IndexSet.of(indexes < 0 ? [] : [indexes]) : indexes;
    this.#keys = undefined;
  }

  /** Finds the keys for assigned indexes, once the model is long enough to have the first. */
  resolve(): void {
    const items = this.#items();
    if (this.#keys || this.first >= items.count) return;
    this.#indexes = this.#indexes.without(items.count, Infinity);
    this.#keys = items.isFixed ? [] : Array.from(this.#indexes, (index) => items.keyAt(index));
  }

  /** Moves to where the items are in a new model, and drops those that are gone. */
  follow(previous: Items): void {
    if (!this.#keys || this.first < 0) return;
    const items = this.#items();
    if (previous.isFixed) {
      this.set(this.#indexes.without(items.count, Infinity));
    } else {
      const found = items.locate(this.#keys, [...this.#indexes]);
      this.set(IndexSet.of(found.filter((index) => index >= 0)));
    }
  }
}
