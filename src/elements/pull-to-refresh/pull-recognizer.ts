import { elementsWithin } from '../../dom/event-path.js';
import { scaleOf } from '../../dom/measure.js';
import { reducesMotion } from '../../dom/motion.js';
import { dragsByItself } from '../../gestures/own-draggers.js';
import type { Bid, Drag, PressResponse, Recognizer } from '../../gestures/recognizer.js';
import { passesScrollOn, scrollerAround } from '../../scroll/native-scroller.js';
import { forbids } from '../../scroll/settings.js';
import { stretchOf, type Target } from '../../scroll/target.js';
import { clamp } from '../../util/range.js';

/** The share of a pointer's travel that counts, as in the scroller's own stretch. */
const resistance = 0.5;

/** A mouse pulls only if it sets off this much more down than sideways, and otherwise selects. */
const mouseSteepness = 2;

export interface PullListener {
  isEnabled(): boolean;
  onPull(distance: number): void;
  onRelease(wasLifted: boolean): void;
}

/**
 * Wins a drag that sets off downwards from the top, unless the scroller stretches for it. It then
 * pulls for a mouse that would select text, and for any pointer where content does not stretch.
 */
export class PullRecognizer implements Recognizer {
  /** True while this, and not the scroller, is following a pull. */
  pulls = false;
  /** True while the browser must not pan for a finger, or it might refresh the page instead. */
  holdsTouch = false;

  readonly #target: Target;
  readonly #listener: PullListener;
  #hasBid = false;
  #scale = 1;
  /** Where the pointer would be with no pull at all. */
  #origin?: number;

  constructor(target: Target, listener: PullListener) {
    this.#target = target;
    this.#listener = listener;
  }

  press(event: PointerEvent): PressResponse | undefined {
    if (!this.#isAllowed || event.shiftKey) return undefined;
    const { scroller, physics } = this.#target;
    physics.sync();
    if (stretchOf(this.#target) < 0) return undefined;

    const isForContent = elementsWithin(event, scroller).some(
      (element) => element.scrollTop > 0 || dragsByItself(element, event),
    );
    const isForPage =
      event.pointerType !== 'mouse' &&
      passesScrollOn(scroller, 'y') &&
      !!scrollerAround(scroller, 'y', -1);
    this.#hasBid = false;
    this.#scale = scaleOf(scroller).y;
    return isForContent || isForPage ? undefined : {};
  }

  /** The scroller has bid before this, so a drag that it would drive is contested. */
  bid({ pointerType, travel, contested }: Drag): Bid {
    const isFirstBid = !this.#hasBid;
    this.#hasBid = true;
    const steepness = pointerType === 'mouse' && !contested ? mouseSteepness : 1;
    const setsOffDown = isFirstBid && travel.y > steepness * Math.abs(travel.x);
    return setsOffDown && !(contested && this.#stretches) ? 'wants' : 'none';
  }

  move({ pointerType, at, step }: Drag): void {
    const isMouse = pointerType === 'mouse';
    // The scroller stretches for a finger by itself, from touch events.
    this.pulls = isMouse || !this.#stretches;
    this.holdsTouch = !isMouse;
    if (isMouse) this.#dropSelection();
    if (!this.#isAllowed) return;
    if (this.pulls) this.#pullTo(at.y / this.#scale);
    else this.#scrollBy(-step.y / this.#scale);
  }

  release(drag?: Drag): void {
    const pulled = this.pulls;
    this.pulls = this.holdsTouch = false;
    this.#origin = undefined;
    if (!pulled) return;
    this.#listener.onRelease(!!drag);
    this.#target.physics.returnToBounds();
  }

  get #isAllowed(): boolean {
    const { interactive, flickableDirection } = this.#target.physics.settings;
    return this.#listener.isEnabled() && interactive && !forbids(flickableDirection, 'y');
  }

  get #stretches(): boolean {
    return this.#target.physics.settings.boundsBehavior !== 'stop-at-bounds' && !reducesMotion();
  }

  #pullTo(y: number): void {
    const { physics } = this.#target;
    this.#origin ??= y - Math.max(0, stretchOf(this.#target)) / resistance;
    const travel = y - this.#origin;
    const distance = Math.max(0, travel) * resistance;
    const { min, max } = physics.lastKnown('y').extent;
    // A pointer that goes back past its start scrolls, as it would have without this.
    const scrolled = Math.min(max, min + Math.max(0, -travel));
    physics.jumpTo('y', scrolled - (this.#stretches ? distance : 0));
    this.#listener.onPull(distance);
  }

  /** A browser that was kept from panning may not take it up when the finger turns back. */
  #scrollBy(distance: number): void {
    const { physics } = this.#target;
    const { position, extent } = physics.lastKnown('y');
    if (position >= extent.min)
      physics.jumpTo('y', clamp(position + distance, extent.min, extent.max));
  }

  /** The browser began to select before the drag was known to be a pull. */
  #dropSelection(): void {
    this.#target.scroller.ownerDocument.getSelection()?.removeAllRanges();
  }
}
