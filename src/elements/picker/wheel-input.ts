import { TypeAhead } from '../../a11y/type-ahead.js';
import type { OptionRow } from '../../forms/option-items.js';
import { stepForKey } from '../../forms/option-list.js';
import { nearestEnabled } from './rows.js';

const rowsPerPage = 5;

/** Finds the row that a key or a turn of the mouse wheel leads to. */
export class WheelInput {
  readonly #byText = new TypeAhead();
  readonly #byValue = new TypeAhead();
  readonly #wraps: () => boolean;
  #scrolled = 0;

  constructor(wraps: () => boolean) {
    this.#wraps = wraps;
  }

  /** Gives an index, -1 if the key leads nowhere, or nothing if it is not a key for a picker. */
  forKey(event: KeyboardEvent, rows: readonly OptionRow[], current: number): number | undefined {
    if (this.#byText.takes(event)) {
      const search = (typeAhead: TypeAhead, key: 'text' | 'value'): number =>
        typeAhead.search(
          event,
          rows.map((row) => (row.disabled ? '' : row[key])),
          current,
        );
      // Values let a month be typed as its number.
      const [byText, byValue] = [search(this.#byText, 'text'), search(this.#byValue, 'value')];
      return byText < 0 ? byValue : byText;
    }
    const step = stepForKey(event, rowsPerPage, rows.length);
    const wraps = this.#wraps() && event.key !== 'Home' && event.key !== 'End';
    return step ? nearestEnabled(rows, current + step, { from: current, wraps }) : undefined;
  }

  /** A notch moves one row, however far it would scroll; a touchpad's small steps add up to one. */
  forWheel(
    event: WheelEvent,
    rows: readonly OptionRow[],
    current: number,
    rowHeight: number,
  ): number {
    const distance = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : rowHeight);
    this.#scrolled = distance + (distance * this.#scrolled > 0 ? this.#scrolled : 0);
    if (!distance || Math.abs(this.#scrolled) < rowHeight) return -1;
    this.#scrolled = 0;
    return nearestEnabled(rows, current + Math.sign(distance), {
      from: current,
      wraps: this.#wraps(),
    });
  }
}
