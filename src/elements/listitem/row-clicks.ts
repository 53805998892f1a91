import { afterListeners } from '../../dom/default-action.js';
import type { RowInput } from './row-input.js';
import { regionOf, type RowParts } from './row-parts.js';

/** Does what a click on a row means: selects it, or triggers its action and follows its link. */
export class RowClicks implements EventListenerObject {
  /** True during a click on a control in the content, which the link around it must not follow. */
  isLinkPaused = false;

  readonly #parts: RowParts;
  readonly #input: RowInput;
  /** Lasts as long as the page listens for the row's clicks or holds. */
  #interest?: Pick<AbortSignal, 'aborted'>;

  constructor(parts: RowParts, input: RowInput) {
    this.#parts = parts;
    this.#input = input;
  }

  /** Whether pressing the row leads to anything, as far as can be known. */
  get haveEffect(): boolean {
    const { row, state, actions } = this.#parts;
    const isHeard = this.#interest?.aborted === false || !!row.onclick;
    const acts = !!row.href || actions.main?.disabled === false || actions.any;
    return !!state.link || row.selectMode || isHeard || acts;
  }

  noteListener(options?: boolean | AddEventListenerOptions): void {
    const signal = typeof options === 'object' ? options.signal : undefined;
    if (!signal || this.#interest?.aborted !== false) this.#interest = signal ?? { aborted: false };
  }

  handleEvent(event: MouseEvent): void {
    const { row } = this.#parts;
    const region = regionOf(event, row);
    const isSpoilt = this.#input.isSpoilt(event) && region === 'body';
    if (region === 'aside' || region === 'panel') return;
    if (row.disabled || region === 'handle' || isSpoilt) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (region === 'body') this.#activate(event);
    else if (row.href) this.#pauseLink();
  }

  #activate(click: MouseEvent): void {
    const { row, state, actions } = this.#parts;
    // A listener may change all of these, as by removing the item.
    const { selectMode, href, target } = row;
    const { link, index } = state;
    const action = actions.main;
    const path = click.composedPath();
    const isOnLink = row.control?.localName === 'a' && path.includes(row.control);
    if (!link && click.detail > 0) row.focus({ preventScroll: true, focusVisible: false });

    afterListeners(click, () => {
      if (click.defaultPrevented || (selectMode && link)) return;
      if (selectMode) {
        this.#toggle();
        return;
      }
      action?.trigger(index);
      // A detached link navigates without a second click on the page.
      if (href && !isOnLink) {
        Object.assign(row.ownerDocument.createElement('a'), { href, target }).click();
      }
    });
  }

  #toggle(): void {
    const { row } = this.#parts;
    row.selected = !row.selected;
    row.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    row.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** Cancelling the click would cancel it for the control too. */
  #pauseLink(): void {
    const { row } = this.#parts;
    this.isLinkPaused = true;
    row.requestUpdate();
    row.updateNow();
    setTimeout(() => {
      this.isLinkPaused = false;
      row.requestUpdate();
    });
  }
}
