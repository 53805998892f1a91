import type { IndexSet } from './index-set.js';
import type { ItemFunction } from './item-reader.js';
import { countItems, type Items } from './items.js';
import type { RowState } from './row-link.js';
import { SelectionModel, type SelectionSettings, type StoreClass } from './selection-model.js';
import { TrackedItems } from './tracked-items.js';

/** A row and its item. For plain children, the item is the child. */
export interface RowDetail {
  readonly index: number;
  readonly item: unknown;
}

/** A list's model, and everything that belongs to its items rather than to their rows. */
export class ListData {
  items: Items = countItems(0);
  storeClass?: StoreClass;
  /** Says which items are disabled, if the page has told how. */
  disabledOf?: ItemFunction;
  readonly selection: SelectionModel;
  readonly current = new TrackedItems(() => this.items);
  /** The item that fills the view. */
  readonly filled = new TrackedItems(() => this.items);
  readonly dragged = new TrackedItems(() => this.items);

  readonly #disabledByMarkup: () => number[];
  /** By index, since items may be equal. */
  #states = new Map<number, { key: unknown; state: Partial<RowState> }>();

  /** @param disabledByMarkup Gives the rendered rows that their own attribute disables. */
  constructor(settings: SelectionSettings, disabledByMarkup: () => number[]) {
    this.selection = new SelectionModel(settings, this);
    this.#disabledByMarkup = disabledByMarkup;
  }

  load(items: Items): void {
    const previous = this.items;
    this.items = items;
    for (const tracked of this.#tracked) tracked.follow(previous);
    const states = [...this.#states].sort(([first], [second]) => first - second);
    const found = this.items.locate(
      states.map(([, { key }]) => key),
      states.map(([index]) => index),
    );
    this.#states = new Map(states.map(([, entry], at) => [found[at] ?? -1, entry]));
    this.#states.delete(-1);
  }

  /** Ties the indexes that the page has assigned to the items at them. */
  resolve(): void {
    for (const tracked of this.#tracked) tracked.resolve();
  }

  describe(index: number): RowDetail {
    return { index, item: this.items.has(index) ? this.items.at(index) : undefined };
  }

  isDisabledByModel(index: number): boolean {
    const { items } = this;
    return items.has(index) && items.isLoaded(index) && !!this.disabledOf?.(items.at(index), index);
  }

  isDisabled(index: number): boolean {
    return this.isDisabledByModel(index) || this.#disabledByMarkup().includes(index);
  }

  /** It looks at every index only if the model can say which are disabled. */
  enabledAmong(indexes: IndexSet): IndexSet {
    const isEnabled = (index: number): boolean => !this.isDisabledByModel(index);
    const unloaded = indexes.except(this.items.holding?.loaded ?? indexes);
    const enabled = this.disabledOf
      ? indexes.except(unloaded).filter(isEnabled).with(unloaded)
      : indexes;
    return this.#disabledByMarkup()
      .filter(isEnabled)
      .reduce((rest, index) => rest.without(index), enabled);
  }

  stateOf(index: number): Partial<RowState> {
    return this.#states.get(index)?.state ?? {};
  }

  changeState(index: number, change: Partial<RowState>): void {
    if (!this.items.has(index)) return;
    const state = { ...this.stateOf(index), ...change };
    this.#states.set(index, { key: this.items.keyAt(index), state });
  }

  changeEveryState(change: Partial<RowState>, skips?: (index: number) => boolean): void {
    for (const [index, { state }] of this.#states)
      if (!skips?.(index)) Object.assign(state, change);
  }

  get #tracked(): (TrackedItems | SelectionModel)[] {
    return [this.current, this.selection, this.filled, this.dragged];
  }
}
