import { emit } from '../../core/emit.js';
import { elementsWithin } from '../../dom/event-path.js';
import { isRightToLeft } from '../../dom/flat-tree.js';
import { scaleOf } from '../../dom/measure.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import { holdTime, suppressRelease, takenPresses } from '../../gestures/long-press.js';
import {
  bidSideways,
  dragsByItself,
  type Bid,
  type Drag,
  type PressResponse,
  type Recognizer,
} from '../../gestures/recognizer.js';
import { forgetPress } from '../../overlay/stack.js';
import type { Point } from '../../util/point.js';
import { canShowPanels, openSide, type RowPanels } from './row-panels.js';
import { regionOf, type RowHost, type RowParts } from './row-parts.js';

export interface PressHost extends RowHost {
  readonly swipeEnabled: boolean;
}

/** What a press may lead to. */
export interface PressOutcomes {
  ensurePanels(): RowPanels;
  openMenu(at: Point): boolean;
}

/** Follows each press on a row, which may become a hold or a swipe. */
export class RowPress implements Recognizer {
  /** True while the pointer rests on the row's body, and so would click it. */
  isResting = false;

  readonly #parts: RowParts<PressHost>;
  readonly #outcomes: PressOutcomes;
  /** Set while a pointer is down. */
  #start?: PointerEvent;
  /** Whether the pointer has wandered, or the row has changed under it. */
  #isInterrupted = false;
  #cancelsClick = false;
  #mayHold = false;
  #maySwipe = false;
  #holdTimer?: ReturnType<typeof setTimeout>;
  #wasHoldUsed = false;
  /** Turns the pointer's travel into the row's own pixels, along its line of text. */
  #scale?: number;

  constructor(parts: RowParts<PressHost>, outcomes: PressOutcomes) {
    this.#parts = parts;
    this.#outcomes = outcomes;
    addRecognizer(parts.row, this);
  }

  /** Whether a finger or a pen is down. */
  get isTouching(): boolean {
    return !!this.#start && this.#start.pointerType !== 'mouse';
  }

  press(event: PointerEvent): PressResponse | undefined {
    const { row, state, actions } = this.#parts;
    const region = regionOf(event, row);
    this.#cancelsClick = region === 'handle';
    if (row.disabled || region === 'handle' || region === 'aside') return undefined;
    const swallow = region !== 'panel' && openSide(this.#parts) !== 'none';

    this.#start = event;
    this.#isInterrupted = this.#wasHoldUsed = false;
    this.#mayHold = region === 'body' && !swallow && !takenPresses.has(event);
    // With no menu of its own, the row leaves the press to one around it too.
    if (this.#mayHold && actions.hasAny()) takenPresses.add(event);
    this.#maySwipe =
      row.swipeEnabled &&
      (this.isTouching || !state.link?.selectByMouse) &&
      canShowPanels(this.#parts) &&
      !elementsWithin(event, row).some((element) => dragsByItself(element, event));
    return { swallow };
  }

  /** Call this when the `pointerdown` reaches the row, which a scroller may delay or prevent. */
  rest(event: PointerEvent): void {
    if (!this.#start || this.isResting || event.button !== 0) return;
    if (regionOf(event, this.#parts.row) !== 'body') return;
    this.isResting = true;
    if (this.#mayHold) this.#holdTimer = setTimeout(() => this.hold(), holdTime);
    this.#parts.row.requestUpdate();
  }

  /** Reports the hold, once. Says whether a listener or the menu made use of it. */
  hold(): boolean {
    if (!this.#start || !this.#mayHold) return this.#wasHoldUsed;
    const { row } = this.#parts;
    const { x, y, pointerType } = this.#start;
    this.#mayHold = false;
    suppressRelease(row.ownerDocument.defaultView ?? window);
    forgetPress();
    const isAllowed = emit(row, 'u-press-and-hold', { x, y, pointerType }, { cancelable: true });
    // A mouse has a button for the menu, and may only be pausing before it swipes.
    this.#wasHoldUsed =
      !isAllowed || (pointerType !== 'mouse' && this.#outcomes.openMenu({ x, y }));
    if (this.#wasHoldUsed) this.#maySwipe = false;
    return this.#wasHoldUsed;
  }

  bid(drag: Drag): Bid {
    const { row, actions } = this.#parts;
    this.#stopResting();
    this.#isInterrupted = true;
    // The first direction decides, so that a scroll which drifts never turns into a swipe.
    this.#maySwipe &&= bidSideways(drag) === 'wants';
    if (!this.#maySwipe) return 'none';
    const side = drag.travel.x > 0 === isRightToLeft(row) ? 'trailing' : 'leading';
    return openSide(this.#parts) !== 'none' || actions.on(side).length > 0 ? 'wants' : 'none';
  }

  move({ travel }: Drag): void {
    if (!this.#maySwipe) return;
    const { row } = this.#parts;
    if (this.#scale === undefined) {
      this.#scale = scaleOf(row).x * (isRightToLeft(row) ? -1 : 1);
      this.#outcomes.ensurePanels().beginSwipe();
    }
    this.#outcomes.ensurePanels().swipeTo(travel.x / this.#scale);
  }

  release(drag?: Drag): void {
    if (!this.#start) return;
    this.#start = undefined;
    this.#cancelsClick = this.#isInterrupted;
    this.#stopResting();
    if (this.#scale !== undefined) this.#outcomes.ensurePanels().endSwipe(!!drag);
    this.#scale = undefined;
    this.#maySwipe = false;
  }

  /** Ends the press with no click. */
  interrupt(): void {
    this.#isInterrupted = true;
    this.release();
  }

  /** Says, once for each press, whether its click must be cancelled as it did not stay on the row. */
  cancels(click: MouseEvent): boolean {
    const cancels = this.#cancelsClick && click.detail > 0;
    this.#cancelsClick = false;
    return cancels;
  }

  #stopResting(): void {
    clearTimeout(this.#holdTimer);
    this.#mayHold = false;
    if (this.isResting) this.#parts.row.requestUpdate();
    this.isResting = false;
  }
}
