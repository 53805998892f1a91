import { frameClock, reducesMotion } from '../dom/motion.js';
import type { AxisName } from '../util/point.js';
import { clamp } from '../util/range.js';
import type { ScrollPhysics } from './registry.js';

/** A motion that slows to its end, frame by frame. Under reduced motion it arrives at once. */
export class EaseOut {
  readonly #duration: number;
  #run?: object;

  constructor(duration: number) {
    this.#duration = duration;
  }

  get running(): boolean {
    return !!this.#run;
  }

  /** Replaces any motion under way. `show` is given the share that is still to go, and last 0. */
  start(show: (left: number) => void): void {
    const run = (this.#run = {});
    const start = frameClock.now();
    const step = (time: number): void => {
      if (this.#run !== run) return;
      const left = reducesMotion() ? 0 : (1 - clamp((time - start) / this.#duration, 0, 1)) ** 2;
      if (left > 0) frameClock.requestFrame(step);
      else this.stop();
      show(left);
    };
    step(start);
  }

  stop(): void {
    this.#run = undefined;
  }
}

/**
 * Eases a scroller to a place that may move meanwhile. The browser's smooth scroll cannot follow
 * one, and WebKit ends it whenever the slotted children change.
 */
export class Glide {
  readonly #physics: ScrollPhysics;
  readonly #motion: EaseOut;

  constructor(physics: ScrollPhysics, duration: number) {
    this.#physics = physics;
    this.#motion = new EaseOut(duration);
  }

  get running(): boolean {
    return this.#motion.running;
  }

  /** Takes over from any flick. Under reduced motion it arrives at once. */
  start(name: AxisName, target: () => number): void {
    const from = this.#physics.axis(name).position;
    this.#motion.start((left) => {
      const to = target();
      this.#physics.jumpTo(name, to + (from - to) * left);
    });
  }

  stop(): void {
    this.#motion.stop();
  }
}
