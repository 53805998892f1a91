import { dragThreshold } from '../gestures/recognizer.js';
import type { Axis } from './axis.js';
import { VelocityTracker } from './velocity-tracker.js';

/** A release is a flick only above this speed, in pixels per second, and after this travel. */
const slowestFlick = 75;
const shortestFlick = 15;

/** A flick that quickly follows another in long content is this much stronger, up to a limit. */
const boostStep = 0.5;
const greatestBoost = 3;
const longestBoostingPress = 600;
const longContentViews = 10;

/** One press, as one axis sees it. */
export class AxisDrag {
  /** What the release multiplied the pointer's velocity by. */
  boost = 1;

  readonly #axis: Axis;
  readonly #tracker = new VelocityTracker();
  readonly #origin: number;
  readonly #pressedAt: number;
  readonly #caughtVelocity: number;
  readonly #earlierBoost: number;
  #last: number;
  #pastThreshold = false;

  constructor(axis: Axis, at: number, time: number, caughtVelocity: number, earlier?: AxisDrag) {
    this.#axis = axis;
    this.#origin = this.#last = at;
    this.#pressedAt = time;
    this.#caughtVelocity = caughtVelocity;
    this.#earlierBoost = earlier?.boost ?? 1;
    this.#tracker.add(at, time);
  }

  /** Gives the distance to pull the content by, once the drag has begun. */
  move(at: number, time: number): number | undefined {
    const distance = this.#last - at;
    this.#last = at;
    this.#tracker.add(at, time);
    if (this.#axis.dragging) return distance;
    // The move after the threshold is the anchor, so that the content does not jump.
    if (this.#pastThreshold) return 0;
    this.#pastThreshold = Math.abs(at - this.#origin) > dragThreshold;
    return undefined;
  }

  /** The velocity that letting go gives the content, or 0. */
  release(time: number): number {
    const velocity = -this.#tracker.velocityAt(time);
    const travel = Math.abs(this.#last - this.#origin);
    if (Math.abs(velocity) <= slowestFlick || travel <= shortestFlick) return 0;

    const { content, view } = this.#axis.extent;
    const repeats =
      velocity * this.#caughtVelocity > 0 && time - this.#pressedAt < longestBoostingPress;
    if (repeats && content > longContentViews * view) {
      this.boost = Math.min(greatestBoost, this.#earlierBoost + boostStep);
    }
    return velocity * this.boost;
  }
}
