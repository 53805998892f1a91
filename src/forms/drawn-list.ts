import type { ReactiveElement } from '@lit/reactive-element';
import { keepAttributes } from '../dom/keep-attributes.js';
import { groupOf, isEnabled } from './option-data.js';
import { sayActiveOption } from './say-active-option.js';

/** An open list of `<u-option>` children. */
export interface ListState {
  readonly scroller: HTMLElement | null;
  readonly shown: readonly HTMLElement[];
  readonly selected: readonly HTMLElement[];
  readonly active: HTMLElement | undefined;
  /** With 0, there is no limit. */
  readonly mostVisible: number;
}

/** Marks an option for assistive technology and for its own styles. */
export function markOption(option: Element, isSelected: boolean, isActive: boolean): void {
  keepAttributes(option, {
    role: 'option',
    'aria-selected': `${isSelected}`,
    'aria-disabled': !isEnabled(option) && 'true',
    'data-active': isActive,
  });
}

/** Draws a list whose options are all in the page at once. */
export class DrawnList {
  /** The active option that was last scrolled into view. */
  revealed?: HTMLElement;

  readonly #host: Element;

  constructor(host: ReactiveElement) {
    this.#host = host;
    sayActiveOption(host);
  }

  draw(state: ListState, isNewLayout = false): void {
    if (isNewLayout) this.revealed = undefined;
    const isShown = new Set([...state.shown, ...state.shown.map(groupOf)]);
    const isSelected = new Set(state.selected);
    for (const element of this.#host.querySelectorAll<HTMLElement>('u-option, u-option-group')) {
      keepAttributes(element, { 'data-filtered': !isShown.has(element) });
      if (element.localName === 'u-option')
        markOption(element, isSelected.has(element), element === state.active);
    }
    this.fit(state);
  }

  /** Limits the height of the list, and scrolls a newly active option into it. */
  fit({ scroller, shown, active, mostVisible }: ListState): void {
    if (!scroller) return;
    // The first option of a group brings the heading with it.
    const topOf = (option: HTMLElement): number => {
      const group = groupOf(option);
      const previous = shown[shown.indexOf(option) - 1];
      return (group && group !== previous?.parentElement ? group : option).offsetTop;
    };
    const [first, beyond] = [shown[0], mostVisible > 0 ? shown[mostVisible] : undefined];
    const height = first && beyond ? topOf(beyond) - topOf(first) - 1 : 0;
    scroller.style.maxHeight = height > 0 ? `${height}px` : '';

    if (!active || !first || active === this.revealed) return;
    this.revealed = active;
    const lowest = active.offsetTop + active.offsetHeight - topOf(first) - scroller.clientHeight;
    scroller.scrollTop = Math.min(
      topOf(active) - topOf(first),
      Math.max(scroller.scrollTop, lowest),
    );
  }
}
