import { TypeAhead } from '../a11y/type-ahead.js';
import { hasModifier } from '../dom/keys.js';
import { clamp } from '../util/range.js';

const pageLength = 10;

let emptySelect: HTMLSelectElement | undefined;

/** A native control that reports a missing choice, in the browser's own words. */
export function missingChoice(): HTMLSelectElement {
  return (emptySelect ??= Object.assign(document.createElement('select'), { required: true }));
}

/** How many rows a key moves down a list. Gives nothing for a key that does not move. */
export function stepForKey(
  event: KeyboardEvent,
  rowsPerPage: number,
  rowCount: number,
): number | undefined {
  const steps: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: rowsPerPage,
    PageUp: -rowsPerPage,
    End: rowCount,
    Home: -rowCount,
  };
  return hasModifier(event) ? undefined : steps[event.key];
}

/** The option that an event came from. */
export function optionAt(event: Event): HTMLElement | undefined {
  return event
    .composedPath()
    .find((node): node is HTMLElement => (node as Element).localName === 'u-option');
}

/** The options that a list shows, as its keys see them. An index of -1 is none. */
export interface ShownRows {
  readonly count: number;
  readonly active: number;
  readonly selected: number;
  isEnabled(index: number): boolean;
  /** For type-ahead. That of a disabled option is empty. */
  texts(): string[];
  activate(index: number): void;
  /** Chooses an option for the user. */
  pick(index: number): void;
  /** Ends the use of the list with an option. */
  commit(index: number): void;
}

/** The keys of a list box whose focus stays on one control. */
export class ListKeys {
  readonly #typeAhead = new TypeAhead();

  /** The row that a key moves to from the active one, or -1. The ends do not wrap. */
  moveFor(event: KeyboardEvent, rows: ShownRows): number {
    const { count, active } = rows;
    const step = stepForKey(event, pageLength, count);
    if (!step) return -1;
    this.#typeAhead.reset();
    const from = active < 0 && event.key === 'ArrowUp' ? count : active;
    const target = clamp(from + step, 0, count - 1);
    for (const direction of [Math.sign(step), -Math.sign(step)]) {
      for (let index = target; index >= 0 && index < count; index += direction) {
        if (rows.isEnabled(index)) return index;
      }
    }
    return -1;
  }

  isTyping(event: KeyboardEvent): boolean {
    return this.#typeAhead.takes(event);
  }

  /** The row that the letters typed so far lead to, or -1. */
  search(event: KeyboardEvent, rows: ShownRows, from: number): number {
    return this.#typeAhead.search(event, rows.texts(), from);
  }
}
