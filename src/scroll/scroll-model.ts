import type { Clock } from '../dom/motion.js';
import { axisNames, perAxis, type AxisName, type Point } from '../util/point.js';
import { clamp } from '../util/range.js';
import { AxisDrag } from './axis-drag.js';
import { Axis } from './axis.js';
import type { Physics } from './curves.js';
import { forbids, type ScrollSettings } from './settings.js';

export type Activity = 'dragging' | 'flicking' | 'moving';

/** Each signal, with the change that it reports, in the order that they fire. */
const signals = [
  ['u-drag-ended', 'dragging', false],
  ['u-flick-ended', 'flicking', false],
  ['u-drag-started', 'dragging', true],
  ['u-movement-started', 'moving', true],
  ['u-flick-started', 'flicking', true],
  ['u-movement-ended', 'moving', false],
] as const;

export type ScrollSignal = (typeof signals)[number][0];

export interface ModelOptions {
  readonly settings: Readonly<ScrollSettings>;
  readonly clock: Clock;
  readonly reducesMotion: () => boolean;
  /** Called before each frame, to bring in changes from outside. */
  readonly beforeFrame?: () => void;
  /** Called when the positions may have changed, before any signal. */
  readonly onChange: () => void;
  readonly onSignal: (signal: ScrollSignal) => void;
}

/** What a handler of input needs in order to drive a model. */
export interface InputContext {
  readonly model: ScrollModel;
  readonly settings: Readonly<ScrollSettings>;
  /** Brings the model up to date with the scroller. */
  readonly sync: () => void;
  /** Brings the scroller's CSS up to date. */
  readonly restyle: () => void;
}

/** The motion of content under a pointer and after it, on both axes. It knows nothing of the DOM. */
export class ScrollModel {
  readonly axes: Record<AxisName, Axis> = perAxis(() => new Axis(() => this.#physics()));
  /** True while the browser is scrolling for the user, which keeps a movement going. */
  scrollsNatively = false;

  readonly #options: ModelOptions;
  readonly #reported = { dragging: false, flicking: false, moving: false };
  #drags?: Record<AxisName, AxisDrag>;
  #pressed = false;
  #frameRequested = false;

  constructor(options: ModelOptions) {
    this.#options = options;
  }

  get now(): number {
    return this.#options.clock.now();
  }

  /** Whether a drag may take the content out of its bounds. */
  get stretches(): boolean {
    const { settings, reducesMotion } = this.#options;
    return settings.boundsBehavior !== 'stop-at-bounds' && !reducesMotion();
  }

  is(activity: Activity): boolean {
    return this.axes.x[activity] || this.axes.y[activity];
  }

  /** Whether the direction and the size of the content let an axis be dragged and flicked. */
  allows(name: AxisName): boolean {
    const direction = this.#options.settings.flickableDirection;
    const { content, view } = this.axes[name].extent;
    return direction === 'auto-flick-direction' ? content !== view : !forbids(direction, name);
  }

  /** Positive velocities move the content right and down, which lowers the position. */
  flick(velocity: Point): void {
    for (const name of axisNames) {
      if (velocity[name] !== 0 && !this.axes[name].dragging) this.flickAxis(name, -velocity[name]);
    }
    this.commit();
  }

  /** Sends one axis off with a velocity that is positive towards its end. */
  flickAxis(name: AxisName, velocity: number): void {
    const limit = this.#options.settings.maximumFlickVelocity;
    if (this.allows(name)) this.axes[name].flick(clamp(velocity, -limit, limit), this.now);
  }

  cancelFlick(): void {
    for (const axis of Object.values(this.axes)) {
      if (!axis.flicking) continue;
      axis.halt();
      axis.moving = axis.flicking = false;
      axis.returnToBounds(this.now);
    }
    this.commit();
  }

  /** Cancels a flick of the model's own, and leaves one that the browser drives. */
  cancelOwnFlick(): void {
    if (!this.scrollsNatively && this.is('flicking')) this.cancelFlick();
  }

  returnToBounds(): void {
    for (const axis of Object.values(this.axes)) {
      if (!axis.dragging && !axis.animating) axis.returnToBounds(this.now);
    }
    this.commit();
  }

  /** Puts the content anywhere, even out of bounds. */
  jumpTo(name: AxisName, position: number): void {
    this.axes[name].jumpTo(position, this.now);
    this.commit();
  }

  /** Catches the content. Pointer times need not be on the clock, only agree with each other. */
  press(at: Point, time: number): void {
    if (!this.#options.settings.interactive) return;
    this.#drags = perAxis((name) => {
      const axis = this.axes[name];
      const caught = axis.flicking ? axis.velocityAt(this.now) : 0;
      axis.halt();
      return new AxisDrag(axis, at[name], time, caught, this.#drags?.[name]);
    });
    this.#pressed = true;
    this.commit();
  }

  move(at: Point, time: number): void {
    if (!this.#pressed) return;
    for (const name of axisNames.filter((each) => this.allows(each))) {
      const distance = this.#drags?.[name].move(at[name], time);
      if (distance !== undefined) this.pull(name, distance);
    }
    this.commit();
  }

  /** Drags one axis by a distance that is positive towards its end. */
  pull(name: AxisName, distance: number): void {
    const axis = this.axes[name];
    if (axis.animating) axis.halt();
    axis.dragging = axis.moving = true;
    axis.flicking = false;
    axis.pullBy(distance, this.stretches, this.now);
  }

  /** Lets go. Without a time, as when the gesture is cancelled, there is no flick. */
  release(time?: number): void {
    for (const name of axisNames) {
      const axis = this.axes[name];
      const velocity = this.#pressed && time !== undefined ? this.#drags?.[name].release(time) : 0;
      const wasDragging = axis.dragging;
      axis.dragging = false;
      if (velocity) this.flickAxis(name, velocity);
      if (wasDragging && !axis.animating) axis.returnToBounds(this.now);
    }
    this.abandonPress();
  }

  /** Ends a press, but not a drag that the browser has taken over from it. */
  abandonPress(): void {
    const wasPressed = this.#pressed;
    this.#pressed = false;
    if (wasPressed) this.returnToBounds();
    else this.commit();
  }

  /** Ends everything at once, in bounds if the content was in motion. */
  stop(): void {
    for (const axis of Object.values(this.axes)) {
      if (axis.animating || axis.dragging) axis.jumpTo(axis.bounded, this.now);
      axis.dragging = false;
    }
    this.#pressed = this.scrollsNatively = false;
    this.commit();
  }

  /** Makes changes to the axes known, and keeps frames coming for as long as either needs them. */
  commit(): void {
    const axes = Object.values(this.axes);
    for (const axis of axes) {
      const busy = axis.dragging || axis.animating || this.#pressed || this.scrollsNatively;
      if (!busy) axis.moving = axis.flicking = false;
    }
    if (!this.#frameRequested && axes.some(({ animating }) => animating)) {
      this.#frameRequested = true;
      this.#options.clock.requestFrame((time) => this.#onFrame(time));
    }
    this.#options.onChange();
    this.#reportSignals();
  }

  /** Looks again after each signal, so that a start has one end even if a listener moves the content. */
  #reportSignals(): void {
    for (;;) {
      const due = signals.find(
        ([, activity, on]) => this.is(activity) === on && this.#reported[activity] !== on,
      );
      if (!due) return;
      const [signal, activity, on] = due;
      this.#reported[activity] = on;
      this.#options.onSignal(signal);
    }
  }

  #onFrame(time: number): void {
    this.#options.beforeFrame?.();
    this.#frameRequested = false;
    for (const axis of Object.values(this.axes)) axis.advanceTo(time);
    this.commit();
  }

  #physics(): Physics {
    const { boundsBehavior, flickDeceleration, rebound } = this.#options.settings;
    const calm = this.#options.reducesMotion();
    return {
      deceleration: flickDeceleration,
      overshoots: boundsBehavior === 'drag-and-overshoot-bounds' && !calm,
      rebound: calm ? { duration: 0 } : rebound,
    };
  }
}
