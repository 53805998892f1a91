import { IndexSet, type IndexRange } from './index-set.js';
import { sourceOf, type Items } from './items.js';
import { TrackedItems } from './tracked-items.js';

/** A selection in a form for a server: the items with these keys, or with `all`, every other item. */
export interface SelectionState {
  readonly all: boolean;
  readonly keys: unknown[];
  /** Rows that are selected too, but were never loaded, and so have no key to give. */
  readonly ranges: readonly IndexRange[];
}

/** Remembers which items are selected, also while they are not among the rows. It has no rules. */
export interface SelectionStore {
  readonly size: number;
  /** The selected rows. */
  readonly indexes: IndexSet;
  /** `indexes.size`, which may be quicker to find. */
  readonly shownSize: number;
  /** The same object, or an equal set, for as long as the selection is the same. */
  readonly state: object;
  has(index: number): boolean;
  /** Which of a tree's rows have only some of their children selected. */
  isMixed?(index: number): boolean;
  /** Whether an item is known not to be selected, though the row that it would have is. */
  excludes?(key: unknown): boolean;
  /** With `all`, the keys are those that are not selected. */
  readonly keys: SelectionState;
  /** The selected items that are at hand. */
  items(): unknown[];
  add(indexes: IndexSet): void;
  /** Selects every row that is enabled, with any that have yet to load. */
  addAll?(enabled: IndexSet): void;
  remove(indexes: IndexSet): void;
  clear(): void;
  /** Call this when the collection has new rows. */
  follow(previous: Items): void;
}

/** For an array or a count. It holds places in the model, which no sort or filter changes. */
export class SelectedPlaces implements SelectionStore {
  readonly #items: () => Items;
  readonly #places = new TrackedItems(() => sourceOf(this.#items()));

  constructor(items: () => Items) {
    this.#items = items;
  }

  get size(): number {
    return this.state.size;
  }

  get indexes(): IndexSet {
    const { count, arrangement } = this.#items();
    if (!arrangement?.order) return this.state;
    return this.size === 0 ? this.state : IndexSet.upTo(count).filter((index) => this.has(index));
  }

  get shownSize(): number {
    const { count, arrangement } = this.#items();
    const rows = arrangement?.rows;
    if (!rows || rows.length === count) return this.size;
    let size = 0;
    for (const { start, end } of this.state.ranges) {
      for (let place = start; place < end; place++) if ((rows[place] ?? -1) >= 0) size++;
    }
    return size;
  }

  get state(): IndexSet {
    return this.#places.indexes;
  }

  get keys(): SelectionState {
    const source = sourceOf(this.#items());
    return { all: false, keys: Array.from(this.state, (place) => source.keyAt(place)), ranges: [] };
  }

  has(index: number): boolean {
    const order = this.#items().arrangement?.order;
    return this.state.has(order ? (order[index] ?? -1) : index);
  }

  /** Those in rows come first, in the order of the rows. */
  items(): unknown[] {
    const items = this.#items();
    const rows = items.arrangement?.rows;
    const rank = (place: number): number =>
      rows?.[place] === -1 ? items.count + place : (rows?.[place] ?? place);
    const places = [...this.state].sort((first, second) => rank(first) - rank(second));
    return places.map((place) => sourceOf(items).at(place));
  }

  add(indexes: IndexSet): void {
    this.#places.set(this.state.with(this.#placesOf(indexes)));
  }

  remove(indexes: IndexSet): void {
    this.#places.set(this.state.except(this.#placesOf(indexes)));
  }

  clear(): void {
    this.#places.set(-1);
  }

  follow(previous: Items): void {
    const [before, now] = [sourceOf(previous), sourceOf(this.#items())];
    if (before.edition === undefined || before.edition !== now.edition) this.#places.follow(before);
  }

  #placesOf(indexes: IndexSet): IndexSet {
    const { count, arrangement } = this.#items();
    const { order, rows } = arrangement ?? {};
    if (!order || !rows) return indexes;
    const places = Uint32Array.from(indexes.without(count, Infinity), (index) => order[index] ?? 0);
    return IndexSet.of(places.sort());
  }
}
