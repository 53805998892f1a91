import { clamp } from '../util/range.js';
import type { ItemFunction } from './item-reader.js';
import { Items, type ListModel } from './items.js';
import { MarkedItems } from './tracked-items.js';
import type { RowState } from './row-link.js';

/** A list's model, and everything that belongs to its items rather than to their rows. */
export class ListData {
  items = new Items(0);
  /** Says which items are disabled, if the page has told how. */
  disabledOf?: ItemFunction;
  readonly current = new MarkedItems();
  readonly selection = new MarkedItems();
  /** Where a range that Shift selects starts. */
  readonly rangeStart = new MarkedItems();
  /** The item that fills the view. */
  readonly filled = new MarkedItems();
  readonly dragged = new MarkedItems();

  /** By index, since items may be equal. */
  #states = new Map<number, { key: unknown; state: Partial<RowState> }>();

  load(model: ListModel, keyOf?: ItemFunction): void {
    const before = this.items;
    this.items = new Items(model, keyOf, before);
    for (const marks of this.#marks) marks.follow(this.items, before);
    const states = [...this.#states].sort(([first], [second]) => first - second);
    const found = this.items.locate(
      states.map(([, { key }]) => key),
      states.map(([index]) => index),
    );
    this.#states = new Map(states.map(([, entry], at) => [found[at] ?? -1, entry]));
    this.#states.delete(-1);
  }

  /** Puts the current row at an index, if its item has gone. */
  replaceCurrent(index: number): void {
    const { current, items } = this;
    if (current.first < 0 && items.count > 0) current.set(clamp(index, 0, items.count - 1), items);
  }

  attachMarks(): void {
    for (const marks of this.#marks) marks.attach(this.items);
  }

  isDisabled(index: number): boolean {
    return this.items.has(index) && !!this.disabledOf?.(this.items.at(index), index);
  }

  stateOf(index: number): Partial<RowState> {
    return this.#states.get(index)?.state ?? {};
  }

  changeState(index: number, change: Partial<RowState>): void {
    if (!this.items.has(index)) return;
    const state = { ...this.stateOf(index), ...change };
    this.#states.set(index, { key: this.items.keyAt(index), state });
  }

  changeEveryState(change: Partial<RowState>, spares?: (index: number) => boolean): void {
    for (const [index, { state }] of this.#states)
      if (!spares?.(index)) Object.assign(state, change);
  }

  get #marks(): MarkedItems[] {
    return [this.current, this.selection, this.rangeStart, this.filled, this.dragged];
  }
}
