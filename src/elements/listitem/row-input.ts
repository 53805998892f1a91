import { hasModifier, inlineArrows } from '../../dom/keys.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import { isContextKey, pointForKeyboard } from '../../gestures/context-request.js';
import type { Bid, Drag, PressResponse, Recognizer } from '../../gestures/recognizer.js';
import type { Point } from '../../util/point.js';
import { RowMenu } from './row-menu.js';
import { canShowPanels, openSide, RowPanels } from './row-panels.js';
import { regionOf, type RowParts } from './row-parts.js';
import { RowPress, type PressOutcomes } from './row-press.js';

const eventTypes = ['pointerdown', 'contextmenu', 'keydown', 'keyup', 'focusin', 'focusout'];

/** Takes a row's presses and keys, and makes its panels and menu when they are first needed. */
export class RowInput implements Recognizer, PressOutcomes, EventListenerObject {
  readonly #parts: RowParts;
  #panels?: RowPanels;
  #menu?: RowMenu;
  #press?: RowPress;
  #isKeyDown = false;
  #spoilsClick = false;

  constructor(parts: RowParts) {
    this.#parts = parts;
    addRecognizer(parts.row, this);
    for (const type of eventTypes) parts.row.addEventListener(type, this);
  }

  get panels(): RowPanels {
    return (this.#panels ??= new RowPanels(this.#parts));
  }

  get isPressed(): boolean {
    return this.#isKeyDown || !!this.#press?.isResting;
  }

  /** Whether a click comes from a press that did not stay on the row. */
  isSpoilt(click: MouseEvent): boolean {
    const isSpoilt = this.#spoilsClick && click.detail > 0;
    this.#spoilsClick = false;
    return isSpoilt;
  }

  renderPanels(): unknown {
    const isSwiped = this.#parts.row.swiped !== 'none';
    return (isSwiped ? this.panels : this.#panels)?.render();
  }

  renderMenu(): unknown {
    return this.#menu?.render();
  }

  /** Drops whatever the user was doing with the row. */
  reset(): void {
    this.#panels?.reset();
    this.#menu?.reset();
    this.#isKeyDown = false;
    if (!this.#press) return;
    this.#press.isSpoilt = true;
    this.release();
  }

  openMenu(at: Point): boolean {
    const { row, actions } = this.#parts;
    if (row.disabled || !actions.any) return false;
    // The menu gives the focus back to where it found it.
    if (!row.matches(':focus-within')) row.focus({ preventScroll: true });
    (this.#menu ??= new RowMenu(this.#parts)).openAt(at);
    return true;
  }

  press(event: PointerEvent): PressResponse | undefined {
    const { row } = this.#parts;
    const region = regionOf(event, row);
    this.#spoilsClick = region === 'handle';
    if (row.disabled || region === 'handle' || region === 'aside') return undefined;
    const swallow = region !== 'panel' && openSide(this.#parts) !== 'none';
    this.#press = new RowPress(this.#parts, this, event, region === 'body' && !swallow);
    return { swallow };
  }

  bid(drag: Drag): Bid {
    return this.#press?.bid(drag) ?? 'none';
  }

  move(drag: Drag): void {
    this.#press?.move(drag);
  }

  release(drag?: Drag): void {
    const press = this.#press;
    if (!press) return;
    this.#press = undefined;
    this.#spoilsClick = press.isSpoilt;
    press.release(drag);
  }

  handleEvent(event: Event): void {
    const { row } = this.#parts;
    if (event.type === 'keydown') this.#onKeyDown(event as KeyboardEvent);
    else if (event.type === 'contextmenu') this.#onContextMenu(event as MouseEvent);
    else if (event.type === 'pointerdown') this.#onPointerDown(event as PointerEvent);
    else {
      this.#isKeyDown = false;
      // The focus may be leaving a node that an update is removing.
      queueMicrotask(() => row.requestUpdate());
    }
  }

  #onPointerDown(event: PointerEvent): void {
    if (this.#press?.isResting !== false || event.button !== 0) return;
    if (regionOf(event, this.#parts.row) === 'body') this.#press.rest();
  }

  #onContextMenu(event: MouseEvent): void {
    const region = regionOf(event, this.#parts.row);
    if (event.defaultPrevented || region === 'control' || region === 'aside') return;
    // Some systems report a long touch this way, before or after our own timer.
    const isUsed = this.#press?.isMouse === false ? this.#press.hold() : this.openMenu(event);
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
      if (!canShowPanels(this.#parts) || !actions.any) return;
      event.preventDefault();
      this.panels.step(target, event.key === inlineArrows(row)[0] ? -1 : 1);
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
