import { IndexSet } from './index-set.js';
import type { Items } from './items.js';
import { SelectedKeys } from './selected-keys.js';
import { SelectedPlaces, type SelectionStore } from './selection-store.js';
import { TrackedItems } from './tracked-items.js';

export type SelectionMode = 'none' | 'single' | 'multiple';

export interface SelectionSettings {
  readonly selectionMode: SelectionMode;
  /** Whether the items show check boxes, so that choosing one leaves the others selected. */
  readonly selectMode: boolean;
}

export type StoreClass = new (
  items: () => Items,
  isDisabled: (item: unknown) => boolean,
) => SelectionStore;

export interface Selectable {
  readonly items: Items;
  /** How to remember the selection, if not in the usual way for these items. */
  readonly storeClass?: StoreClass;
  readonly disabledOf?: (item: unknown, index: number) => unknown;
  enabledAmong(indexes: IndexSet): IndexSet;
}

/** Which items are selected, and the rules by which that changes. It follows items by their keys. */
export class SelectionModel {
  store: SelectionStore = new SelectedPlaces(() => this.#collection.items);

  readonly #settings: SelectionSettings;
  readonly #collection: Selectable;
  /** Indexes that wait for their model, which may be assigned after them. */
  #assigned?: IndexSet;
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
    return this.#assigned ?? this.store.indexes;
  }

  get size(): number {
    return (this.#assigned ?? this.store).size;
  }

  /** The same object, or an equal set, for as long as the selection is the same. */
  get state(): object {
    return this.#assigned ?? this.store.state;
  }

  has(index: number): boolean {
    return (this.#assigned ?? this.store).has(index);
  }

  /** For a property, whose indexes count in whichever model is there at the next `resolve()`. */
  assign(indexes: IndexSet): void {
    this.#assigned = indexes;
  }

  assignRangeStart(index: number): void {
    this.#rangeStart.assign(index);
  }

  /** Ties what was assigned to the items, and cuts the selection to what the mode allows. */
  resolve(): void {
    this.#chooseStore(this.#collection.items);
    const { count } = this.#collection.items;
    const [first = -1] = this.#assigned ?? [];
    if (this.#assigned && first < count) this.#set(this.#assigned.without(count, Infinity));
    this.#rangeStart.resolve();
    if (this.mode !== 'single' || this.size <= 1) return;
    const [kept] = this.indexes;
    const only = IndexSet.of(kept === undefined ? [] : [kept]);
    if (this.#assigned) this.#assigned = only;
    else this.#set(only);
  }

  /** Call this when the collection has a new model. */
  follow(previous: Items): void {
    if (!this.#chooseStore(previous)) this.store.follow(previous);
    this.#rangeStart.follow(previous);
  }

  add(indexes: IndexSet): void {
    if (this.#assigned) this.#set(this.#assigned);
    this.store.add(indexes);
  }

  selectAll(): void {
    const enabled = this.#collection.enabledAmong(IndexSet.upTo(this.#collection.items.count));
    if (this.store.addAll) this.store.addAll(enabled);
    else this.add(enabled);
  }

  /** For a script, which may also select an item that is disabled. */
  setSelected(index: number, isSelected: boolean): void {
    const only = IndexSet.of([index]);
    if (!isSelected) this.store.remove(only);
    else if (this.mode === 'single') this.#set(only);
    else this.add(only);
  }

  /** The user chose an item: by itself, to toggle it, or as the end of a range. */
  choose(index: number, { toggles = false, isRange = false } = {}): void {
    const isMultiple = this.mode === 'multiple';
    const { first } = this.#rangeStart;
    const start = isRange && isMultiple && first >= 0 ? first : index;
    const chosen = this.#collection.enabledAmong(IndexSet.between(start, index));
    if (start === index) this.#rangeStart.set(index);

    if (toggles && !isRange && this.has(index)) this.setSelected(index, false);
    else if (isMultiple && (toggles || this.#settings.selectMode)) this.add(chosen);
    else this.#set(chosen);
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
    if (chosen.size > 0) this.#set(chosen);
  }

  #set(indexes: IndexSet): void {
    const { store } = this;
    this.#assigned = undefined;
    if (
      store.shownSize === indexes.size &&
      store.indexes.equals(indexes) &&
      store.size === indexes.size
    )
      return;
    store.clear();
    store.add(indexes);
  }

  /** Says whether it took a new store. That starts with the same rows, if the items are the same. */
  #chooseStore(previous: Items): boolean {
    const { items, storeClass } = this.#collection;
    const wanted: StoreClass = storeClass ?? (items.holding ? SelectedKeys : SelectedPlaces);
    if (this.store.constructor === wanted) return false;
    if (previous === items) this.#assigned ??= this.store.indexes;
    this.store = new wanted(
      () => this.#collection.items,
      (item) => !!this.#collection.disabledOf?.(item, -1),
    );
    return true;
  }
}
