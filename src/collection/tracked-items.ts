import { IndexSet } from './index-set.js';
import type { Items } from './items.js';

/** Some rows of a list, such as the selected ones, that stay with their items as the model changes. */
export class MarkedItems {
  #indexes = new IndexSet();
  /** Unset until the model that the indexes mean is known: it may be assigned after them. */
  #keys?: unknown[];

  get indexes(): IndexSet {
    return this.#indexes;
  }

  /** The lowest index, or -1. */
  get first(): number {
    return this.#indexes.ranges[0]?.start ?? -1;
  }

  /** Without `items`, the indexes are those of whatever model the list next shows. */
  set(indexes: IndexSet | number, items?: Items): void {
    this.#indexes =
      typeof indexes === 'number' ? IndexSet.of(indexes < 0 ? [] : [indexes]) : indexes;
    this.#keys = undefined;
    if (items) this.attach(items);
  }

  /** Ties indexes that were just set to the items at them. They wait for a model that has them. */
  attach(items: Items): void {
    if (this.#keys || this.first >= items.count) return;
    this.#indexes = this.#indexes.without(items.count, Infinity);
    this.#keys = items.isFixed ? [] : Array.from(this.#indexes, (index) => items.keyAt(index));
  }

  /** Moves to where the items are in a new model, and drops those that are gone. */
  follow(items: Items, before: Items): void {
    if (!this.#keys || this.first < 0) return;
    if (before.isFixed) {
      this.set(this.#indexes.without(items.count, Infinity), items);
    } else {
      const found = items.locate(this.#keys, [...this.#indexes]);
      this.set(IndexSet.of(found.filter((index) => index >= 0)), items);
    }
  }
}
