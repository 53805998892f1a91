import { TypeAhead } from '../a11y/type-ahead.js';
import { hasModifier } from '../dom/keys.js';
import { lendAttributes } from '../dom/lend-attributes.js';
import { clamp } from '../util/range.js';
import { isEnabled, textOf } from './option-data.js';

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

/** A list box whose focus stays on one control, while the keys move among its options. */
export class OptionList {
  active?: HTMLElement;

  readonly #typeAhead = new TypeAhead();

  /** Marks the options for assistive technology and for their own styles. */
  describe(all: HTMLElement[], shown: HTMLElement[], selected: HTMLElement[]): void {
    const [isShown, isSelected] = [new Set(shown), new Set(selected)];
    if (this.active && !isShown.has(this.active)) this.active = undefined;
    for (const option of all) {
      lendAttributes(option, {
        role: 'option',
        'aria-selected': `${isSelected.has(option)}`,
        'aria-disabled': !isEnabled(option) && 'true',
        'data-active': option === this.active,
        'data-filtered': !isShown.has(option),
      });
    }
  }

  /** The option that a key moves to from the active one. The ends do not wrap. */
  moveFor(event: KeyboardEvent, shown: HTMLElement[]): HTMLElement | undefined {
    const options = shown.filter(isEnabled);
    const step = stepForKey(event, pageLength, shown.length);
    if (step === undefined) return undefined;
    this.#typeAhead.reset();
    const index = options.indexOf(this.active as HTMLElement);
    const from = index < 0 && event.key === 'ArrowUp' ? options.length : index;
    return options[clamp(from + step, 0, options.length - 1)];
  }

  isTyping(event: KeyboardEvent): boolean {
    return this.#typeAhead.takes(event);
  }

  /** The option that the letters typed so far lead to. */
  search(event: KeyboardEvent, shown: HTMLElement[], from = this.active): HTMLElement | undefined {
    const options = shown.filter(isEnabled);
    return options[
      this.#typeAhead.search(event, options.map(textOf), options.indexOf(from as HTMLElement))
    ];
  }
}
