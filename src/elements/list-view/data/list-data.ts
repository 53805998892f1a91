import type { RowState } from '../../../controllers/lists/row-link.js';
import { clamp } from '../../../core/clamp.js';
import type { ItemFunction } from './item-reader.js';
import { Items, type ListModel } from './items.js';
import { MarkedItems } from './marked-items.js';

/** A list's model, and everything that belongs to its items rather than to their rows. */
export class ListData {
  items = new Items(0);
  readonly current = new MarkedItems();
  readonly selection = new MarkedItems();
  /** Where a range that Shift selects starts. */
  readonly rangeStart = new MarkedItems();
  /** The item that fills the view. */
  readonly filled = new MarkedItems();
  readonly dragged = new MarkedItems();

  readonly #states = new Map<unknown, Partial<RowState>>();

  load(model: ListModel, keyOf?: ItemFunction): void {
    const before = this.items;
    this.items = new Items(model, keyOf, before);
    for (const marks of this.#marks) marks.follow(this.items, before);
    if (this.items.count === 0) this.#states.clear();
  }

  /** Puts the current row at an index, if its item has gone. */
  replaceCurrent(index: number): void {
    const { current, items } = this;
    if (current.first < 0 && items.count > 0) current.set(clamp(index, 0, items.count - 1), items);
  }

  attachMarks(): void {
    for (const marks of this.#marks) marks.attach(this.items);
  }

  stateOf(key: unknown): Partial<RowState> {
    return this.#states.get(key) ?? {};
  }

  changeState(key: unknown, change: Partial<RowState>): void {
    this.#states.set(key, { ...this.stateOf(key), ...change });
  }

  changeEveryState(change: Partial<RowState>): void {
    for (const state of this.#states.values()) Object.assign(state, change);
  }

  get #marks(): MarkedItems[] {
    return [this.current, this.selection, this.rangeStart, this.filled, this.dragged];
  }
}
