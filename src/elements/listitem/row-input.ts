import { offerNavigation } from '../../actions/navigate.js';
import { afterListeners } from '../../dom/default-action.js';
import { hasModifier, inlineArrows } from '../../dom/keys.js';
import { isContextKey, pointForKeyboard } from '../../gestures/context-request.js';
import type { Point } from '../../util/point.js';
import { RowMenu } from './row-menu.js';
import { canShowPanels, RowPanels, type PanelsHost } from './row-panels.js';
import { regionOf, type RowParts } from './row-parts.js';
import { RowPress, type PressHost, type PressOutcomes } from './row-press.js';

type InputHost = PanelsHost &
  PressHost & { readonly href: string; readonly target: string; selected: boolean };

const eventTypes = ['pointerdown', 'contextmenu', 'keydown', 'keyup', 'focusin', 'focusout'];

/** Acts on a row's clicks and keys, and makes its panels and menu when they are first needed. */
export class RowInput implements PressOutcomes, EventListenerObject {
  /** True during a click on a control in the content, which the link around it must not follow. */
  isLinkPaused = false;

  readonly #parts: RowParts<InputHost>;
  readonly #press: RowPress;
  #panels?: RowPanels;
  #menu?: RowMenu;
  #isKeyDown = false;
  /** Not aborted for as long as the page listens for the row's clicks or holds. */
  #pageListener?: Pick<AbortSignal, 'aborted'>;

  constructor(parts: RowParts<InputHost>) {
    this.#parts = parts;
    this.#press = new RowPress(parts, this);
    for (const type of eventTypes) parts.row.addEventListener(type, this);
  }

  get isPressed(): boolean {
    return this.#isKeyDown || this.#press.isResting;
  }

  /** Whether pressing the row leads to anything, as far as can be known. */
  get hasEffect(): boolean {
    const { row, state, actions } = this.#parts;
    const isHeard = this.#pageListener?.aborted === false || !!row.onclick;
    return !!state.link || row.selectMode || !!row.href || isHeard || actions.isActionable;
  }

  noteListener(options?: boolean | AddEventListenerOptions): void {
    const signal = typeof options === 'object' ? options.signal : undefined;
    if (!signal || this.#pageListener?.aborted !== false)
      this.#pageListener = signal ?? { aborted: false };
  }

  ensurePanels(): RowPanels {
    return (this.#panels ??= new RowPanels(this.#parts));
  }

  renderPanels(): unknown {
    const isSwiped = this.#parts.row.swiped !== 'none';
    return (isSwiped ? this.ensurePanels() : this.#panels)?.render();
  }

  renderMenu(): unknown {
    return this.#menu?.render();
  }

  /** Drops whatever the user was doing with the row. */
  reset(): void {
    this.#panels?.reset();
    this.#menu?.reset();
    this.#isKeyDown = false;
    this.#press.interrupt();
  }

  openMenu(at: Point): boolean {
    const { row, actions } = this.#parts;
    if (row.disabled || !actions.hasAny()) return false;
    // The menu gives the focus back to where it found it.
    if (!row.matches(':focus-within')) row.focus({ preventScroll: true });
    (this.#menu ??= new RowMenu(this.#parts)).openAt(at);
    return true;
  }

  handleEvent(event: Event): void {
    const { row } = this.#parts;
    if (event.type === 'click') this.#onClick(event as MouseEvent);
    else if (event.type === 'keydown') this.#onKeyDown(event as KeyboardEvent);
    else if (event.type === 'contextmenu') this.#onContextMenu(event as MouseEvent);
    else if (event.type === 'pointerdown') this.#press.rest(event as PointerEvent);
    else {
      this.#isKeyDown = false;
      // The focus may be leaving a node that an update is removing.
      queueMicrotask(() => row.requestUpdate());
    }
  }

  #onClick(event: MouseEvent): void {
    const { row } = this.#parts;
    const region = regionOf(event, row);
    const isCancelled = this.#press.cancels(event) && region === 'body';
    if (region === 'aside' || region === 'panel') return;
    if (row.disabled || region === 'handle' || isCancelled) {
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
    const action = actions.main();
    const path = click.composedPath();
    const isOnLink = row.control?.localName === 'a' && path.includes(row.control);
    if (!link && click.detail > 0) row.focus({ preventScroll: true, focusVisible: false });

    afterListeners(click, () => {
      if (click.defaultPrevented || (selectMode && link)) return;
      if (selectMode) {
        this.#toggleSelected();
        return;
      }
      action?.trigger(index);
      if (!href) return;
      const anchor = Object.assign(row.ownerDocument.createElement('a'), { href, target });
      // A detached link navigates without a second click on the page.
      if (offerNavigation(row, click, anchor) && !isOnLink) anchor.click();
    });
  }

  #toggleSelected(): void {
    const { row } = this.#parts;
    row.selected = !row.selected;
    row.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    row.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** Takes the link's `href` away for one click. Cancelling the click would stop the control too. */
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

  #onContextMenu(event: MouseEvent): void {
    const region = regionOf(event, this.#parts.row);
    if (event.defaultPrevented || region === 'control' || region === 'aside') return;
    // Some systems report a long touch this way, before or after our own timer.
    const isUsed = this.#press.isTouching ? this.#press.hold() : this.openMenu(event);
    if (isUsed) event.preventDefault();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { row, actions } = this.#parts;
    const region = regionOf(event, row);
    const [target] = event.composedPath();
    const isOnRow = target === row || target === row.control;
    if (event.defaultPrevented || hasModifier(event) || row.disabled) return;
    if (!isOnRow && region !== 'panel') return;

    if (isContextKey(event)) {
      if (this.openMenu(pointForKeyboard(row))) event.preventDefault();
    } else if (event.key === 'Enter' || event.key === ' ') {
      // A list around the row has its own use for these keys.
      if (region === 'panel') event.stopPropagation();
      else this.#onActivationKey(event, target === row);
    } else if (/^Arrow(Left|Right)$/.test(event.key) && !event.shiftKey) {
      if (!canShowPanels(this.#parts) || !actions.hasAny()) return;
      event.preventDefault();
      this.ensurePanels().moveFocus(target, event.key === inlineArrows(row)[0] ? -1 : 1);
    }
  }

  /** The inner button or link clicks by itself. */
  #onActivationKey(event: KeyboardEvent, isOnHost: boolean): void {
    const { row } = this.#parts;
    if (event.key === ' ' && (isOnHost || row.control?.localName === 'a')) return;
    this.#isKeyDown = true;
    row.requestUpdate();
    if (!isOnHost) return;
    event.preventDefault();
    row.click();
  }
}
