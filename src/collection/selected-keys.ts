import { IndexSet } from './index-set.js';
import { knownCount, type Holding, type Items } from './items.js';
import type { SelectionState, SelectionStore } from './selection-store.js';

const nothing = new IndexSet();

/**
 * For a data source or a tree. Loaded rows are remembered by key. The others can only be selected
 * all together, or as a range. With a range, a change of order clears the whole selection.
 */
export class SelectedKeys implements SelectionStore {
  readonly #items: () => Items;
  /** The items that are selected, or with `#isAll`, those that are not. */
  readonly #marked = new Map<unknown, unknown>();
  #unloaded = nothing;
  #isAll = false;
  #state = {};
  #indexes?: IndexSet;

  constructor(items: () => Items) {
    this.#items = items;
  }

  get size(): number {
    const { size } = this.#marked;
    return this.#isAll ? Math.max(0, knownCount(this.#items()) - size) : size + this.#unloaded.size;
  }

  get indexes(): IndexSet {
    return (this.#indexes ??= this.#findIndexes());
  }

  get shownSize(): number {
    return this.#isAll ? this.size : this.indexes.size;
  }

  get state(): object {
    return this.size === 0 ? nothing : this.#state;
  }

  get keys(): SelectionState {
    return { all: this.#isAll, keys: [...this.#marked.keys()], ranges: this.#unloaded.ranges };
  }

  excludes(key: unknown): boolean {
    return this.#isAll && this.#marked.has(key);
  }

  has(index: number): boolean {
    const items = this.#items();
    if (!items.isLoaded(index))
      return items.has(index) && (this.#isAll || this.#unloaded.has(index));
    return this.#marked.has(items.keyAt(index)) !== this.#isAll;
  }

  items(): unknown[] {
    if (!this.#isAll) return [...this.#marked.values()];
    const items = this.#items();
    return [...this.#holding.loaded]
      .filter((index) => this.has(index))
      .map((index) => items.at(index));
  }

  add(indexes: IndexSet): void {
    const unloaded = indexes.except(this.#holding.loaded);
    if (!this.#isAll) this.#unloaded = this.#unloaded.with(unloaded);
    this.#mark(indexes.except(unloaded), true);
  }

  addAll(enabled: IndexSet): void {
    const loaded = this.#holding.loaded;
    if (loaded.size === this.#items().count && !this.#isAll) {
      this.add(enabled);
      return;
    }
    this.clear();
    this.#isAll = true;
    this.#mark(loaded.except(enabled), false);
  }

  remove(indexes: IndexSet): void {
    if (indexes.size === this.#items().count && this.#isAll) this.clear();
    this.#unloaded = this.#unloaded.except(indexes);
    this.#mark(indexes.except(indexes.except(this.#holding.loaded)), false);
  }

  clear(): void {
    this.#marked.clear();
    this.#unloaded = nothing;
    this.#isAll = false;
    this.#noteChange();
  }

  follow({ holding: before }: Items): void {
    const now = this.#holding;
    this.#indexes = undefined;
    const hasRange = this.#unloaded.size > 0;
    if (
      !before ||
      now.source !== before.source ||
      // "All" meant the rows that the user had found, and must not come to mean others.
      (this.#isAll && now.filterText !== before.filterText) ||
      // The rows that happened to be loaded are not what the user chose.
      (hasRange && now.order !== before.order)
    ) {
      this.clear();
    } else if (hasRange) {
      this.#rememberLoaded();
    }
    this.#refreshItems();
  }

  get #holding(): Holding {
    return this.#items().holding as Holding;
  }

  #findIndexes(): IndexSet {
    const items = this.#items();
    const marked: number[] = [];
    if (this.#marked.size > 0) {
      for (const index of this.#holding.loaded)
        if (this.#marked.has(items.keyAt(index))) marked.push(index);
    }
    return this.#isAll
      ? IndexSet.upTo(items.count).except(IndexSet.of(marked))
      : this.#unloaded.with(IndexSet.of(marked));
  }

  #mark(loaded: IndexSet, isSelected: boolean): void {
    const items = this.#items();
    for (const index of loaded) {
      if (isSelected === this.#isAll) this.#marked.delete(items.keyAt(index));
      else this.#marked.set(items.keyAt(index), items.at(index));
    }
    this.#noteChange();
  }

  #rememberLoaded(): void {
    const items = this.#items();
    const rest = this.#unloaded.except(this.#holding.loaded);
    for (const index of this.#unloaded.except(rest))
      this.#marked.set(items.keyAt(index), items.at(index));
    this.#unloaded = rest.without(items.count, Infinity);
  }

  /** Takes the new copy of each item, and drops those that are known to be gone. */
  #refreshItems(): void {
    if (this.#marked.size === 0) return;
    const holding = this.#holding;
    const missing = new Set(holding.isWhole ? this.#marked.keys() : []);
    for (const { key, item } of holding.atHand()) {
      if (!this.#marked.has(key)) continue;
      this.#marked.set(key, item);
      missing.delete(key);
    }
    for (const key of missing) this.#marked.delete(key);
    if (missing.size > 0) this.#noteChange();
  }

  #noteChange(): void {
    this.#state = {};
    this.#indexes = undefined;
  }
}
