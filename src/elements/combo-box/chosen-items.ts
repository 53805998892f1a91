import { valueOfItem, type OptionItem } from '../../forms/option-items.js';

/** The items of the chosen values, which outlast the results that they were chosen from. */
export class ChosenItems {
  #known = new Map<string, OptionItem>();
  #searched?: readonly OptionItem[];

  remember(item: OptionItem): void {
    this.#known.set(valueOfItem(item), item);
  }

  /** Has the next call look through its items again, though they are in the same array. */
  invalidate(): void {
    this.#searched = undefined;
  }

  /** Gives the item of each value: one of `items`, or else the one that it had last. */
  itemsFor(values: readonly string[], items: readonly OptionItem[]): (OptionItem | undefined)[] {
    const known = this.#known;
    const sought = new Set(values.filter((value) => items !== this.#searched || !known.has(value)));
    for (const item of items) {
      if (sought.size === 0) break;
      if (sought.delete(valueOfItem(item))) this.remember(item);
    }
    this.#searched = items;
    const wanted = new Set(values);
    this.#known = new Map([...known].filter(([value]) => wanted.has(value)));
    return values.map((value) => known.get(value));
  }
}
