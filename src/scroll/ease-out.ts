import { frameClock, reducesMotion } from '../dom/motion.js';
import { clamp } from '../util/range.js';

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
