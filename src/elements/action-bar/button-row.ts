import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { arrowKeys, RovingTabStop } from '../../a11y/roving-tab-stop.js';
import { layoutQueue, type LayoutTask } from '../../dom/layout-queue.js';
import { ResizeWatcher } from '../../dom/resize-watcher.js';

function widthOf(element: Element): number {
  // Unlike a box, this ignores transforms.
  return parseFloat(getComputedStyle(element).width) || 0;
}

/** How many buttons of these widths show. If any is left out, the overflow button needs room too. */
function countFitting(
  widths: readonly number[],
  room: number,
  overflowWidth: number,
  slots: number,
): number {
  // Layout rounds widths, which must not push the last button out.
  const fits = (count: number, extra: number): boolean =>
    widths.slice(0, count).reduce((sum, width) => sum + width, extra) <= room + 0.5;
  if (widths.length <= slots && fits(widths.length, 0)) return widths.length;
  let count = Math.min(widths.length, slots) - 1;
  while (count > 0 && !fits(count, overflowWidth)) count--;
  return Math.max(0, count);
}

/** Counts the buttons of a bar that fit, and makes those one tab stop with arrows between them. */
export class ButtonRow implements ReactiveController {
  /** How many buttons show, apart from the one for the menu. */
  fitting = Infinity;

  readonly #host: ReactiveElement;
  readonly #slots: () => number;
  // The row may change size in turn, which a resize observer would report as an error.
  readonly #sizes = new ResizeWatcher(() => requestAnimationFrame(() => this.#measureSoon()));
  readonly #tabStop = new RovingTabStop(arrowKeys('horizontal'));
  #hadFocus = false;

  constructor(host: ReactiveElement, slots: () => number) {
    this.#host = host;
    this.#slots = slots;
    host.addController(this);
  }

  readonly onKeyDown = (event: KeyboardEvent): void => {
    this.#tabStop.moveFocus(event, this.#shownButtons, event.target as HTMLElement);
  };

  readonly onFocus = ({ target }: FocusEvent): void => {
    this.#tabStop.current = target as HTMLElement;
    this.#updateTabIndexes();
  };

  hostUpdate(): void {
    this.#hadFocus = !!this.#host.shadowRoot?.activeElement;
  }

  hostUpdated(): void {
    this.#updateTabIndexes();
    const focused = this.#host.shadowRoot?.activeElement;
    if (this.#hadFocus && (!focused || focused.matches('.spare'))) this.#tabStop.current?.focus();
    if (!this.#host.isConnected) return;
    this.#sizes.watch([...this.#all('[part=row]'), ...this.#all('button')]);
    this.#measureSoon();
  }

  hostDisconnected(): void {
    this.#sizes.watch();
  }

  get #shownButtons(): HTMLElement[] {
    return this.#all('button:not(.spare)');
  }

  #all(selector: string): HTMLElement[] {
    return [...this.#host.renderRoot.querySelectorAll<HTMLElement>(selector)];
  }

  /** When the tab stop moves into the menu, the menu's button takes its place. */
  #updateTabIndexes(): void {
    const shown = this.#shownButtons;
    const { current } = this.#tabStop;
    if (current && !shown.includes(current)) this.#tabStop.current = shown.at(-1);
    for (const button of this.#all('button')) {
      button.tabIndex = this.#tabStop.tabIndexOf(button, shown[0]);
    }
  }

  #measureSoon(): void {
    layoutQueue.add(this.#measure);
  }

  readonly #measure: LayoutTask = () => {
    const [row] = this.#all('[part=row]');
    if (!row?.checkVisibility()) return () => undefined;
    const widths = this.#all('button').map(widthOf);
    const overflowWidth = widths.pop() ?? 0;
    const most = countFitting(widths, Infinity, overflowWidth, this.#slots());
    const wanted = widths
      .slice(0, most)
      .reduce((sum, width) => sum + width, most < widths.length ? overflowWidth : 0);
    const fitting = countFitting(widths, widthOf(row), overflowWidth, this.#slots());
    const rendered = this.#all('[part=button]:not(.spare)').length;

    return () => {
      // A bar that has shrunk to its buttons must go on asking for room for them all.
      const width = `${Math.ceil(wanted)}px`;
      if (row.style.width !== width) {
        row.style.width = width;
        layoutQueue.repeat(this.#measure);
      } else if (fitting !== rendered) {
        this.fitting = fitting < widths.length ? fitting : Infinity;
        this.#host.requestUpdate();
      }
    };
  };
}
