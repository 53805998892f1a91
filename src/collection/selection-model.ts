import { IndexSet } from './index-set.js';
import type { Items } from './items.js';
import { TrackedItems } from './tracked-items.js';

export type SelectionMode = 'none' | 'single' | 'multiple';

export interface SelectionSettings {
  readonly selectionMode: SelectionMode;
  /** Whether the items show check boxes, so that choosing one leaves the others selected. */
  readonly selectMode: boolean;
}

export interface Selectable {
  readonly items: Items;
  enabledAmong(indexes: IndexSet): IndexSet;
}

/** Which items are selected, and the rules by which that changes. It follows items by their keys. */
export class SelectionModel {
  readonly #settings: SelectionSettings;
  readonly #collection: Selectable;
  readonly #selected = new TrackedItems(() => this.#collection.items);
  /** Where a range that Shift selects starts. */
  readonly #rangeStart = new TrackedItems(() => this.#collection.items);

  constructor(settings: SelectionSettings, collection: Selectable) {
    this.#settings = settings;
    this.#collection = collection;
  }

  get mode(): SelectionMode {
    const { selectionMode, selectMode } = this.#settings;
    return selectMode && selectionMode === 'none' ? 'multiple' : selectionMode;
  }

  get indexes(): IndexSet {
    return this.#selected.indexes;
  }

  /** For a property, whose indexes count in whichever model is there at the next `resolve()`. */
  assign(indexes: IndexSet): void {
    this.#selected.assign(indexes);
  }

  assignRangeStart(index: number): void {
    this.#rangeStart.assign(index);
  }

  /** Ties what was assigned to the items, and cuts the selection to what the mode allows. */
  resolve(): void {
    this.#selected.resolve();
    this.#rangeStart.resolve();
    if (this.mode === 'single' && this.indexes.size > 1) this.#selected.set(this.#selected.first);
  }

  /** Call this when the collection has a new model. */
  follow(previous: Items): void {
    this.#selected.follow(previous);
    this.#rangeStart.follow(previous);
  }

  add(indexes: IndexSet): void {
    this.#selected.set(this.indexes.with(indexes));
  }

  selectAll(): void {
    const all = new IndexSet([{ start: 0, end: this.#collection.items.count }]);
    this.add(this.#collection.enabledAmong(all));
  }

  /** For a script, which may also select an item that is disabled. */
  setSelected(index: number, isSelected: boolean): void {
    if (!isSelected) this.#selected.set(this.indexes.without(index));
    else if (this.mode === 'single') this.#selected.set(index);
    else this.add(IndexSet.of([index]));
  }

  /** The user chose an item: by itself, to toggle it, or as the end of a range. */
  choose(index: number, { toggles = false, isRange = false } = {}): void {
    const isMultiple = this.mode === 'multiple';
    const { first } = this.#rangeStart;
    const start = isRange && isMultiple && first >= 0 ? first : index;
    const chosen = this.#collection.enabledAmong(IndexSet.between(start, index));
    if (start === index) this.#rangeStart.set(index);

    if (toggles && !isRange && this.indexes.has(index)) this.setSelected(index, false);
    else if (isMultiple && (toggles || this.#settings.selectMode)) this.add(chosen);
    else this.#selected.set(chosen);
  }

  /** The user moved between items by key. A single selection moves too, unless it is to stay. */
  navigate(from: number, to: number, { isRange = false, stays = false } = {}): void {
    if (isRange && this.mode === 'multiple') {
      if (this.#rangeStart.first < 0) this.#rangeStart.set(from >= 0 ? from : to);
      this.choose(to, { isRange });
      return;
    }
    this.#rangeStart.set(to);
    if (this.mode !== 'single' || stays) return;
    const chosen = this.#collection.enabledAmong(IndexSet.of([to]));
    if (chosen.size > 0) this.#selected.set(chosen);
  }
}
