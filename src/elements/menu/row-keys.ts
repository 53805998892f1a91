import { itemForKey, type Orientation } from '../../a11y/roving-tab-stop.js';
import { TypeAhead } from '../../a11y/type-ahead.js';
import { labelOf } from './menu-family.js';

/** The keys that move among the rows of a menu or a menu bar. */
export class RowKeys {
  readonly #orientation: Orientation;
  readonly #typeAhead = new TypeAhead();

  constructor(orientation: Orientation) {
    this.#orientation = orientation;
  }

  /** The row that a key leads to. Letters that match no label lead to the current one. */
  rowFor(
    event: KeyboardEvent,
    rows: HTMLElement[],
    current?: HTMLElement,
  ): HTMLElement | undefined {
    if (!this.#typeAhead.takes(event)) {
      if (event.key !== 'Shift') this.reset();
      return itemForKey(event, rows, current, this.#orientation);
    }
    const from = current ? rows.indexOf(current) : -1;
    return rows[this.#typeAhead.search(event, rows.map(labelOf), from)] ?? current;
  }

  reset(): void {
    this.#typeAhead.reset();
  }
}
