import { elementsWithin } from '../../dom/event-path.js';
import { scaleOf } from '../../dom/measure.js';
import { reducesMotion } from '../../dom/motion.js';
import { addRecognizer } from '../../gestures/arbiter.js';
import {
  dragsByItself,
  type Bid,
  type Drag,
  type PressResponse,
  type Recognizer,
} from '../../gestures/recognizer.js';
import { resistance } from '../../scroll/curves.js';
import { passesScrollOn, scrollerAround } from '../../scroll/native-scroller.js';
import { topOverscroll, type ScrollTarget } from '../../scroll/registry.js';
import { forbids, type FlickableDirection } from '../../scroll/settings.js';
import { clamp } from '../../util/range.js';

/** A mouse pulls only if it sets off this much more down than sideways, and otherwise selects. */
const mouseSteepness = 2;

export interface PullListener {
  isEnabled(): boolean;
  onPull(distance: number): void;
  onRelease(wasLifted: boolean): void;
}

/**
 * Reports the user's pulls on a scroller. Where the scroller stretches for a drag, this only reads
 * the distance. Otherwise it wins the drag and moves the content itself: for a mouse that would
 * select text, and for any pointer where content does not stretch.
 */
export class PullRecognizer implements Recognizer {
  readonly #target: ScrollTarget;
  readonly #listener: PullListener;
  readonly #signal: AbortSignal;
  /** True while this, and not the scroller, is following a pull. */
  #pulls = false;
  /** True while the browser must not pan for a finger, or it might refresh the page instead. */
  #holdsTouch = false;
  #hasBid = false;
  #scale = 1;
  /** Where the pointer would be with no pull at all. */
  #origin?: number;

  constructor(target: ScrollTarget, listener: PullListener, signal: AbortSignal) {
    this.#target = target;
    this.#listener = listener;
    this.#signal = signal;

    const { host, scroller, physics } = target;
    signal.addEventListener('abort', addRecognizer(scroller, this));
    signal.addEventListener(
      'abort',
      physics.adjust({ flickableDirection: (direction) => this.#allowVertical(direction) }),
    );
    host.addEventListener('u-view-changed', () => this.#onView(), { signal });
    host.addEventListener('u-drag-ended', () => this.#onDragEnd(), { signal });
    // The scroller ends a cancelled drag like any other, which would refresh. Reset the pull first.
    const view = scroller.ownerDocument.defaultView;
    for (const type of ['pointercancel', 'touchcancel']) {
      view?.addEventListener(type, () => listener.onPull(0), { capture: true, signal });
    }
    this.#guardTouches();
  }

  /** Whether a pointer has hold of the content. */
  get isHeld(): boolean {
    return this.#pulls || this.#target.physics.lastKnown('y').dragging;
  }

  press(event: PointerEvent): PressResponse | undefined {
    if (!this.#isAllowed || event.shiftKey) return undefined;
    const { scroller, physics } = this.#target;
    physics.sync();
    if (topOverscroll(this.#target) < 0) return undefined;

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
    this.#pulls = isMouse || !this.#stretches;
    this.#holdsTouch = !isMouse;
    if (isMouse) this.#dropSelection();
    if (!this.#isAllowed) return;
    if (this.#pulls) this.#pullTo(at.y / this.#scale);
    else this.#scrollBy(-step.y / this.#scale);
  }

  release(drag?: Drag): void {
    const pulled = this.#pulls;
    this.#pulls = this.#holdsTouch = false;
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
    this.#origin ??= y - Math.max(0, topOverscroll(this.#target)) / resistance;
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

  /** Lets content that fits its view be dragged down all the same. */
  #allowVertical(direction: FlickableDirection): FlickableDirection {
    if (direction !== 'auto-flick-direction' || !this.#listener.isEnabled()) return direction;
    const { physics } = this.#target;
    const [x, y] = [physics.lastKnown('x').extent, physics.lastKnown('y').extent];
    if (y.content !== y.view) return direction;
    return x.content === x.view ? 'vertical-flick' : 'horizontal-and-vertical-flick';
  }

  #onView(): void {
    this.#guardTouches();
    if (this.#pulls || !this.isHeld) return;
    this.#listener.onPull(Math.max(0, topOverscroll(this.#target)));
  }

  #onDragEnd(): void {
    const { host, physics } = this.#target;
    this.#listener.onRelease(host.isConnected && physics.settings.interactive);
  }

  /** A listener that can cancel makes a pan wait for the page, so it is there only at the top. */
  #guardTouches(): void {
    const { scroller } = this.#target;
    if (topOverscroll(this.#target) < 0 && !this.#holdsTouch) {
      scroller.removeEventListener('touchmove', this.#onTouchMove);
    } else {
      const options = { passive: false, signal: this.#signal };
      scroller.addEventListener('touchmove', this.#onTouchMove, options);
    }
  }

  readonly #onTouchMove = (event: TouchEvent): void => {
    const isOurs = this.#holdsTouch && event.touches.length === 1;
    if (isOurs && event.cancelable) event.preventDefault();
  };
}
