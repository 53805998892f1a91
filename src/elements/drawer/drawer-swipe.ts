import type { ReactiveController } from '@lit/reactive-element';
import { addRecognizer } from '../../controllers/gestures/arbiter.js';
import { elementsWithin } from '../../controllers/gestures/event-path.js';
import { dragsByItself } from '../../controllers/gestures/own-draggers.js';
import type {
  Bid,
  Drag,
  PressResponse,
  Recognizer,
} from '../../controllers/gestures/recognizer.js';
import { isBehindModal } from '../../controllers/overlay/stack.js';
import { scrollerAround } from '../../controllers/scroll/native-scroller.js';
import { leadingAxis, type AxisName, type Point } from '../../controllers/scroll/settings.js';
import { VelocityTracker } from '../../controllers/scroll/velocity-tracker.js';
import { clamp } from '../../core/clamp.js';
import { encloses, isOnShow } from '../../core/flat-tree.js';
import type { Drawer } from './drawer.js';

export type Side = 'left' | 'right' | 'top' | 'bottom';

/** Faster than this, in pixels per second, the direction of a swipe counts, and not its length. */
const flingSpeed = 300;

export interface SwipeListener {
  readonly side: () => Side;
  /** Gives the drawer's length along the swipe. */
  readonly onStart: () => number;
  readonly onMove: (position: number) => void;
  readonly onEnd: (open: boolean) => void;
}

interface Swipe {
  readonly start: PointerEvent;
  readonly target: Element;
  readonly axis: AxisName;
  /** The direction along the axis that opens the drawer. */
  readonly sign: number;
  readonly tracker: VelocityTracker;
  length?: number;
  position: number;
}

/** Recognises a swipe in from the edge that opens a drawer, and one back that closes it. */
export class DrawerSwipe implements ReactiveController, Recognizer {
  readonly #drawer: Drawer;
  readonly #listener: SwipeListener;
  #area?: HTMLElement;
  #listening?: AbortController;
  #swipe?: Swipe;

  constructor(drawer: Drawer, listener: SwipeListener) {
    this.#drawer = drawer;
    this.#listener = listener;
    drawer.addController(this);
  }

  hostUpdated(): void {
    const { interactive, open, dragMargin, isConnected, ownerDocument, renderRoot } = this.#drawer;
    if (!isConnected || !interactive) this.#listenOn(undefined);
    else if (open) this.#listenOn(renderRoot.querySelector<HTMLElement>('.surface') ?? undefined);
    else this.#listenOn(dragMargin > 0 ? ownerDocument.documentElement : undefined);
  }

  hostDisconnected(): void {
    this.#listenOn(undefined);
    this.release();
  }

  press(start: PointerEvent): PressResponse | undefined {
    const { open } = this.#drawer;
    const side = this.#listener.side();
    const inner = elementsWithin(start, this.#area as Element);
    const isTaken = inner.some((element) => dragsByItself(element, start));
    if (isTaken || (!open && !this.#isAtEdge(start, side))) return undefined;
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
    return this.#leadsOn(travel) ? 'wants' : 'none';
  }

  move({ travel, time }: Drag): void {
    const swipe = this.#swipe;
    if (!swipe) return;
    swipe.length ??= this.#listener.onStart();
    const distance = travel[swipe.axis] * swipe.sign;
    swipe.tracker.add(distance, time);
    swipe.position = clamp(Number(this.#drawer.open) + distance / (swipe.length || 1), 0, 1);
    this.#listener.onMove(swipe.position);
  }

  release(drag?: Drag): void {
    const swipe = this.#swipe;
    this.#swipe = undefined;
    if (swipe?.length === undefined) return;
    const speed = drag ? swipe.tracker.velocityAt(drag.time) : 0;
    const opens = Math.abs(speed) > flingSpeed ? speed > 0 : swipe.position > 0.5;
    this.#listener.onEnd(drag ? opens : this.#drawer.open);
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
    if (swipe.length !== undefined || this.#leadsOn(travel)) event.preventDefault();
  };

  /** Whether a drag heads the way that changes the drawer, with nothing in it to scroll first. */
  #leadsOn(travel: Point): boolean {
    if (!this.#swipe) return false;
    const { axis, sign, target } = this.#swipe;
    const { open } = this.#drawer;
    if (leadingAxis(travel) !== axis || travel[axis] * sign > 0 === open) return false;
    return !open || !encloses(this.#drawer, scrollerAround(target, axis, -travel[axis]));
  }

  #isAtEdge({ clientX: x, clientY: y }: PointerEvent, side: Side): boolean {
    const drawer = this.#drawer;
    const { clientWidth = 0, clientHeight = 0 } = drawer.ownerDocument.scrollingElement ?? {};
    const { left, top, right, bottom } = drawer.inline
      ? drawer.getBoundingClientRect()
      : new DOMRect(0, 0, clientWidth, clientHeight);
    const distance = { left: x - left, right: right - x, top: y - top, bottom: bottom - y }[side];
    const isAlongside =
      side === 'left' || side === 'right' ? y >= top && y <= bottom : x >= left && x <= right;
    const isNear = isAlongside && distance >= 0 && distance <= drawer.dragMargin;
    return isNear && isOnShow(drawer) && !isBehindModal(drawer);
  }
}
