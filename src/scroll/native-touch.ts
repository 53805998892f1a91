import { dragThreshold } from '../gestures/recognizer.js';
import { axisNames, leadingAxis, perAxis, type AxisName, type Point } from '../util/point.js';
import { passesScrollOn, scrollerAround } from './native-scroller.js';
import type { InputContext, ScrollModel } from './scroll-model.js';

/** Nested scrollers all see a touch, and only one may stretch for it. */
const takenMoves = new WeakSet<Event>();

function pointOf({ clientX, clientY }: Touch): Point {
  return { x: clientX, y: clientY };
}

/** One finger on a scroller that the browser pans. This adds what happens at the ends. */
export class NativeTouch {
  /** The axes that the browser has panned under this finger. */
  readonly panned = new Set<AxisName>();

  readonly #context: InputContext;
  readonly #model: ScrollModel;
  readonly #scroller: HTMLElement;
  readonly #origin: Point;
  /** Read at the start, before this touch adds containment of its own. */
  readonly #passesOn: Record<AxisName, boolean>;
  readonly #listening = new AbortController();
  #last: Point;
  /** The axis that the finger set off along. */
  #leadingAxis?: AxisName;

  constructor(context: InputContext, scroller: HTMLElement, start: TouchEvent, onEnd: () => void) {
    this.#context = context;
    this.#model = context.model;
    this.#scroller = scroller;
    this.#passesOn = perAxis((name) => passesScrollOn(scroller, name));
    this.#origin = this.#last = pointOf(start.touches[0] as Touch);

    // A touch stays with its first target even when that is removed, and then no longer bubbles.
    const { signal } = this.#listening;
    const target = start.composedPath()[0] as HTMLElement;
    for (const type of ['touchend', 'touchcancel'])
      target.addEventListener(type, onEnd, { signal });
    target.addEventListener('touchmove', this.#onMove, { passive: true, signal });
  }

  /** The axes along which the browser must not pass this touch on, or bounce for it. */
  get containedAxes(): AxisName[] {
    return axisNames.filter((name) => {
      const handsOn = (sign: number): boolean =>
        !this.#model.axes[name].hasRoom(sign) && !!this.#scrollerAround(name, sign);
      return this.#model.allows(name) && !handsOn(-1) && !handsOn(1);
    });
  }

  end(): void {
    this.#listening.abort();
  }

  readonly #onMove = (event: TouchEvent): void => {
    const [touch, secondTouch] = event.touches;
    if (!touch || secondTouch) return;
    const [last, at] = [this.#last, pointOf(touch)];
    this.#last = at;
    const travel = perAxis((name) => Math.abs(at[name] - this.#origin[name]));
    if (Math.max(travel.x, travel.y) <= dragThreshold || takenMoves.has(event)) return;
    this.#leadingAxis ??= leadingAxis(travel);

    this.#context.sync();
    for (const name of axisNames) {
      const follows = name === this.#leadingAxis || this.panned.has(name);
      if (!follows || !this.#model.allows(name)) continue;
      if (this.#follow(name, last[name] - at[name])) takenMoves.add(event);
    }
    this.#model.commit();
  };

  /** Says whether the move is dealt with, or is left to a scroller around this one. */
  #follow(name: AxisName, distance: number): boolean {
    const axis = this.#model.axes[name];
    if (axis.excess !== 0) {
      this.#stretch(name, distance);
      return true;
    }
    if (distance === 0 || axis.hasRoom(distance)) return true;

    const outer = this.#scrollerAround(name, distance);
    if (!outer) this.#stretch(name, distance);
    // Browsers keep a touch with the scroller that it first moved.
    else if (this.panned.has(name))
      outer.scrollBy({ [name === 'x' ? 'left' : 'top']: distance, behavior: 'instant' });
    return !outer || this.panned.has(name);
  }

  #scrollerAround(name: AxisName, sign: number): Element | undefined {
    return this.#passesOn[name] ? scrollerAround(this.#scroller, name, sign) : undefined;
  }

  #stretch(name: AxisName, distance: number): void {
    const axis = this.#model.axes[name];
    const bound = axis.bounded;
    if (!this.#model.stretches) return;
    this.#model.pull(name, distance);
    // Back in bounds, the browser takes over again.
    if (axis.excess === 0) axis.jumpTo(bound, this.#model.now);
  }
}
