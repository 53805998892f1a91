import { clamp } from '../../core/clamp.js';
import { reducesMotion } from '../../core/reduces-motion.js';
import { frameClock } from './clock.js';
import type { ScrollPhysicsController } from './scroll-physics-controller.js';
import type { AxisName } from './settings.js';

/**
 * Eases a scroller to a place that may move meanwhile. The browser's smooth scroll cannot follow
 * one, and WebKit ends it whenever the slotted children change.
 */
export class Glide {
  readonly #physics: ScrollPhysicsController;
  readonly #duration: number;
  #run?: object;

  constructor(physics: ScrollPhysicsController, duration: number) {
    this.#physics = physics;
    this.#duration = duration;
  }

  get running(): boolean {
    return !!this.#run;
  }

  /** Takes over from any flick. Under reduced motion it arrives at once. */
  start(name: AxisName, target: () => number): void {
    const run = (this.#run = {});
    const from = this.#physics.axis(name).position;
    const start = frameClock.now();
    const step = (time: number): void => {
      if (this.#run !== run) return;
      const left = reducesMotion() ? 0 : (1 - clamp((time - start) / this.#duration, 0, 1)) ** 2;
      if (left > 0) frameClock.requestFrame(step);
      else this.stop();
      const to = target();
      this.#physics.jumpTo(name, to + (from - to) * left);
    };
    step(start);
  }

  stop(): void {
    this.#run = undefined;
  }
}
