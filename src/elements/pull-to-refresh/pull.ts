import { addRecognizer } from '../../gestures/arbiter.js';
import type { FlickableDirection } from '../../scroll/settings.js';
import { stretchOf, type Target } from '../../scroll/target.js';
import { PullRecognizer, type PullListener } from './pull-recognizer.js';

/** Reports the user's pulls on a scroller, whatever the pointer and whoever drives the content. */
export class Pull {
  readonly #target: Target;
  readonly #listener: PullListener;
  readonly #recognizer: PullRecognizer;
  readonly #signal: AbortSignal;

  constructor(target: Target, listener: PullListener, signal: AbortSignal) {
    this.#target = target;
    this.#listener = listener;
    this.#signal = signal;
    this.#recognizer = new PullRecognizer(target, listener);

    const { host, scroller, physics } = target;
    signal.addEventListener('abort', addRecognizer(scroller, this.#recognizer));
    signal.addEventListener(
      'abort',
      physics.adjust({ flickableDirection: (direction) => this.#widen(direction) }),
    );
    host.addEventListener('u-view-changed', () => this.#onView(), { signal });
    host.addEventListener('u-drag-ended', () => this.#onDragEnd(), { signal });
    // The scroller ends a cancelled drag like any other, so hear of it first.
    const view = scroller.ownerDocument.defaultView;
    for (const type of ['pointercancel', 'touchcancel']) {
      view?.addEventListener(type, () => listener.onPull(0), { capture: true, signal });
    }
    this.#guardTouches();
  }

  /** Whether a pointer has hold of the content. */
  get isHeld(): boolean {
    return this.#recognizer.pulls || this.#target.physics.lastKnown('y').dragging;
  }

  /** Lets content that fits its view be dragged down all the same. */
  #widen(direction: FlickableDirection): FlickableDirection {
    if (direction !== 'auto-flick-direction' || !this.#listener.isEnabled()) return direction;
    const { physics } = this.#target;
    const [x, y] = [physics.lastKnown('x').extent, physics.lastKnown('y').extent];
    if (y.content !== y.view) return direction;
    return x.content === x.view ? 'vertical-flick' : 'horizontal-and-vertical-flick';
  }

  #onView(): void {
    this.#guardTouches();
    if (this.#recognizer.pulls || !this.isHeld) return;
    this.#listener.onPull(Math.max(0, stretchOf(this.#target)));
  }

  #onDragEnd(): void {
    const { host, physics } = this.#target;
    this.#listener.onRelease(host.isConnected && physics.settings.interactive);
  }

  /** A listener that can cancel makes a pan wait for the page, so it is there only at the top. */
  #guardTouches(): void {
    const { scroller } = this.#target;
    if (stretchOf(this.#target) < 0 && !this.#recognizer.holdsTouch) {
      scroller.removeEventListener('touchmove', this.#onTouchMove);
    } else {
      const options = { passive: false, signal: this.#signal };
      scroller.addEventListener('touchmove', this.#onTouchMove, options);
    }
  }

  readonly #onTouchMove = (event: TouchEvent): void => {
    const isOurs = this.#recognizer.holdsTouch && event.touches.length === 1;
    if (isOurs && event.cancelable) event.preventDefault();
  };
}
