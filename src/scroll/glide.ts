import type { AxisName } from '../util/point.js';
import { EaseOut } from './ease-out.js';
import type { ScrollPhysicsController } from './scroll-physics-controller.js';

/**
 * Eases a scroller to a place that may move meanwhile. The browser's smooth scroll cannot follow
 * one, and WebKit ends it whenever the slotted children change.
 */
export class Glide {
  readonly #physics: ScrollPhysicsController;
  readonly #motion: EaseOut;

  constructor(physics: ScrollPhysicsController, duration: number) {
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
