import { emit } from '../../core/emit.js';
import { elementsWithin } from '../../dom/event-path.js';
import { isRightToLeft } from '../../dom/flat-tree.js';
import { scaleOf } from '../../dom/measure.js';
import { holdTime, suppressRelease, takenPresses } from '../../gestures/long-press.js';
import { bidSideways, dragsByItself, type Bid, type Drag } from '../../gestures/recognizer.js';
import { forgetPress } from '../../overlay/stack.js';
import type { Point } from '../../util/point.js';
import { canShowPanels, openSide, type RowPanels } from './row-panels.js';
import type { RowParts } from './row-parts.js';

export interface PressOutcomes {
  readonly panels: RowPanels;
  openMenu(at: Point): boolean;
}

/** One press on a row, which may become a hold or a swipe. */
export class RowPress {
  /** True while the pointer rests on the row's body, and so would click it. */
  isResting = false;
  /** Whether the pointer has wandered, or the row has changed under it. */
  isSpoilt = false;

  readonly #parts: RowParts;
  readonly #outcomes: PressOutcomes;
  readonly #start: PointerEvent;
  #mayHold: boolean;
  #maySwipe: boolean;
  #holdTimer?: ReturnType<typeof setTimeout>;
  #wasHoldUsed?: boolean;
  /** Turns the pointer's travel into the row's own pixels, along its line of text. */
  #scale?: number;

  constructor(parts: RowParts, outcomes: PressOutcomes, start: PointerEvent, isOnBody: boolean) {
    const { row, state, actions } = parts;
    this.#parts = parts;
    this.#outcomes = outcomes;
    this.#start = start;
    this.#mayHold = isOnBody && !takenPresses.has(start);
    // With no menu of its own, the row leaves the press to one around it too.
    if (this.#mayHold && actions.any) takenPresses.add(start);
    this.#maySwipe =
      row.swipeEnabled &&
      !(this.isMouse && state.link?.selectByMouse) &&
      canShowPanels(parts) &&
      !elementsWithin(start, row).some((element) => dragsByItself(element, start));
  }

  get isMouse(): boolean {
    return this.#start.pointerType === 'mouse';
  }

  /** For when the press reaches the body, which a scroller may delay or prevent. */
  rest(): void {
    this.isResting = true;
    if (this.#mayHold) this.#holdTimer = setTimeout(() => this.hold(), holdTime);
    this.#parts.row.requestUpdate();
  }

  /** Reports the hold, once. Says whether a listener or the menu made use of it. */
  hold(): boolean {
    if (!this.#mayHold) return this.#wasHoldUsed ?? false;
    const { row } = this.#parts;
    const { x, y, pointerType } = this.#start;
    this.#mayHold = false;
    suppressRelease(row.ownerDocument.defaultView ?? window);
    forgetPress();
    const isAllowed = emit(row, 'u-press-and-hold', { x, y, pointerType }, { cancelable: true });
    // A mouse has a button for the menu, and may only be pausing before it swipes.
    this.#wasHoldUsed = !isAllowed || (!this.isMouse && this.#outcomes.openMenu({ x, y }));
    if (this.#wasHoldUsed) this.#maySwipe = false;
    return this.#wasHoldUsed;
  }

  bid(drag: Drag): Bid {
    const { row, actions } = this.#parts;
    this.#stopResting();
    this.isSpoilt = true;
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
      this.#outcomes.panels.beginSwipe();
    }
    this.#outcomes.panels.swipeTo(travel.x / this.#scale);
  }

  release(drag?: Drag): void {
    this.#stopResting();
    if (this.#scale !== undefined) this.#outcomes.panels.endSwipe(!!drag);
    this.#scale = undefined;
    this.#maySwipe = false;
  }

  #stopResting(): void {
    clearTimeout(this.#holdTimer);
    this.#mayHold = false;
    if (this.isResting) this.#parts.row.requestUpdate();
    this.isResting = false;
  }
}
