import type { ReactiveController } from '@lit/reactive-element';
import { elementsWithin } from '../dom/event-path.js';
import { encloses } from '../dom/flat-tree.js';
import { addRecognizer } from '../gestures/arbiter.js';
import {
  dragsByItself,
  type Bid,
  type Drag,
  type PressResponse,
  type Recognizer,
} from '../gestures/recognizer.js';
import { scrollerAround } from '../scroll/native-scroller.js';
import { VelocityTracker } from '../scroll/velocity-tracker.js';
import { leadingAxis, type AxisName, type Point } from '../util/point.js';
import { clamp } from '../util/range.js';
import type { OverlayController, OverlayHost } from './overlay-controller.js';
import './preload.js';

export type Side = 'left' | 'right' | 'top' | 'bottom';

/** Faster than this, in pixels per second, the direction of a swipe counts, and not its length. */
const flingSpeed = 300;

export interface SwipeOptions {
  readonly side: () => Side;
  /** The element whose presses may start a swipe now, if any. */
  readonly area: () => HTMLElement | null | undefined;
  /** Whether a press in the area may start one. */
  readonly startsAt: (press: PointerEvent) => boolean;
  /** The share of the panel's length that a slow swipe must cover to count. */
  readonly threshold: number;
  readonly onMove?: (position: number) => void;
  readonly show: () => void;
}

interface Swipe {
  readonly start: PointerEvent;
  readonly target: Element;
  readonly axis: AxisName;
  /** The direction along the axis that opens the panel. */
  readonly sign: number;
  readonly tracker: VelocityTracker;
  /** The panel's length along the axis. Unset until the press has become a swipe. */
  length?: number;
  position: number;
}

/**
 * Lets a swipe in from the edge open an overlay, and one back close it. The overlay's styles must
 * place its panel by `--_position`.
 */
export class PanelSwipe implements ReactiveController, Recognizer {
  readonly #host: OverlayHost;
  readonly #overlay: OverlayController;
  readonly #options: SwipeOptions;
  #area?: HTMLElement;
  #listening?: AbortController;
  #swipe?: Swipe;

  constructor(host: OverlayHost, overlay: OverlayController, options: SwipeOptions) {
    this.#host = host;
    this.#overlay = overlay;
    this.#options = options;
    host.addController(this);
  }

  /** How far open it is, from 0 to 1, during a swipe. Otherwise, where it is going. */
  get position(): number {
    return this.#swipe?.length === undefined ? Number(this.#host.open) : this.#swipe.position;
  }

  hostUpdated(): void {
    this.#listenOn((this.#host.isConnected && this.#options.area()) || undefined);
  }

  hostDisconnected(): void {
    this.#listenOn(undefined);
    this.release();
  }

  press(start: PointerEvent): PressResponse | undefined {
    const { open } = this.#host;
    const side = this.#options.side();
    const inner = elementsWithin(start, this.#area as Element);
    const isTaken = inner.some((element) => dragsByItself(element, start));
    if (isTaken || !this.#options.startsAt(start)) return undefined;
    this.#swipe = {
      start,
      target: start.composedPath()[0] as Element,
      axis: side === 'left' || side === 'right' ? 'x' : 'y',
      sign: side === 'left' || side === 'top' ? 1 : -1,
      tracker: new VelocityTracker(),
      position: Number(open),
    };
    return { first: !open };
  }

  bid({ travel }: Drag): Bid {
    return this.#isSwipe(travel) ? 'wants' : 'none';
  }

  move({ travel, time }: Drag): void {
    const swipe = this.#swipe;
    if (!swipe) return;
    swipe.length ??= this.#showPanel()[swipe.axis === 'x' ? 'width' : 'height'];
    const distance = travel[swipe.axis] * swipe.sign;
    swipe.tracker.add(distance, time);
    swipe.position = clamp(Number(this.#host.open) + distance / (swipe.length || 1), 0, 1);
    this.#dragTo(swipe.position);
    this.#options.onMove?.(swipe.position);
  }

  release(drag?: Drag): void {
    const swipe = this.#swipe;
    this.#swipe = undefined;
    if (swipe?.length === undefined) return;
    const speed = drag ? swipe.tracker.velocityAt(drag.time) : 0;
    const { threshold } = this.#options;
    const turningPoint = this.#host.open ? 1 - threshold : threshold;
    const opens = Math.abs(speed) > flingSpeed ? speed > 0 : swipe.position > turningPoint;
    this.#dragTo(undefined);
    if (drag ? opens : this.#host.open) this.#options.show();
    else if (this.#host.open) this.#overlay.requestClose('swipe');
    else this.#overlay.presentation?.endPreview();
  }

  /** Shows the panel, inert if it is closed, and gives its box. */
  #showPanel(): DOMRect {
    if (!this.#host.open) {
      this.#overlay.build();
      this.#host.requestUpdate();
      this.#host.updateNow();
      this.#overlay.presentation?.preview();
    }
    const panel = this.#overlay.surface?.querySelector('[part~=panel]');
    return panel?.getBoundingClientRect() ?? new DOMRect();
  }

  #dragTo(position: number | undefined): void {
    const { surface } = this.#overlay;
    surface?.toggleAttribute('data-dragged', position !== undefined);
    surface?.style.setProperty('--_position', `${position ?? ''}`);
  }

  #listenOn(area: HTMLElement | undefined): void {
    if (area === this.#area) return;
    this.#area = area;
    this.#listening?.abort();
    if (!area) return;
    const { signal } = (this.#listening = new AbortController());
    signal.addEventListener('abort', addRecognizer(area, this));
    // An element along the edge could do this with touch-action, but would hide what lies there.
    // The root's box may end above the bottom of the window.
    const target: GlobalEventHandlers = area.matches(':root') ? area.ownerDocument : area;
    target.addEventListener('touchmove', this.#onTouchMove, { passive: false, signal });
  }

  /** Keeps the browser from taking the swipe as a pan. */
  readonly #onTouchMove = (event: TouchEvent): void => {
    const [swipe, [touch]] = [this.#swipe, event.touches];
    if (!swipe || !touch || !event.cancelable) return;
    const { clientX, clientY } = swipe.start;
    const travel = { x: touch.clientX - clientX, y: touch.clientY - clientY };
    if (swipe.length !== undefined || this.#isSwipe(travel)) event.preventDefault();
  };

  /** Whether a drag goes the way that opens or closes the panel, with nothing inside to scroll first. */
  #isSwipe(travel: Point): boolean {
    if (!this.#swipe) return false;
    const { axis, sign, target } = this.#swipe;
    const { open } = this.#host;
    if (leadingAxis(travel) !== axis || travel[axis] * sign > 0 === open) return false;
    return !open || !encloses(this.#host, scrollerAround(target, axis, -travel[axis]));
  }
}
