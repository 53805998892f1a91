import { easingNamed, type Easing } from '../util/easings.js';
import { clamp } from '../util/range.js';
import type { Extent } from './extent.js';
import type { Rebound } from './settings.js';

/** A whole motion, planned in advance, so that the frame rate cannot change where it ends. */
export interface Curve {
  /** In milliseconds. */
  readonly duration: number;
  readonly at: (time: number) => number;
}

export interface Physics {
  /** In pixels per second squared. */
  readonly deceleration: number;
  readonly overshoots: boolean;
  readonly rebound: Rebound | undefined;
}

/** Content that is pulled past a bound moves this share of the way. */
export const resistance = 0.5;

const greatestOvershoot = 150;

function eased(from: number, to: number, duration: number, easing: Easing): Curve {
  return {
    duration,
    at: (time): number => {
      const done = time < duration ? easing(time / duration) : 1;
      // A user's easing may give anything.
      return done === 1 || !Number.isFinite(done) ? to : from + (to - from) * done;
    },
  };
}

/** Slows evenly from `speed`, in pixels per second, to stop at `to`. */
function braking(from: number, to: number, speed: number): Curve {
  const duration = from === to ? 0 : (2000 * Math.abs(to - from)) / speed;
  return eased(from, to, duration, (time) => 1 - (1 - time) ** 2);
}

function joined(first: Curve, second: Curve): Curve {
  const duration = first.duration + second.duration;
  return {
    duration,
    at: (time): number =>
      time < first.duration
        ? first.at(time)
        : second.at(time < duration ? time - first.duration : Infinity),
  };
}

/** Gathers speed for a quarter of the time, and then closes in on the bound. */
const toolkitRebound: Easing = (time) =>
  time < 0.25 ? 8 * time ** 2 : 1 - 2 ** (-(time - 0.25) / 0.075) / 2;

export function reboundCurve(from: number, to: number, rebound: Rebound = {}): Curve {
  const { duration = 400, easing } = rebound;
  const curve = typeof easing === 'string' ? easingNamed(easing) : easing;
  return eased(from, to, duration, curve ?? toolkitRebound);
}

/** The motion of content that is let go at `velocity`, which is positive towards `max`. */
export function flickCurve(
  from: number,
  velocity: number,
  extent: Extent,
  physics: Physics,
): Curve {
  const { deceleration, overshoots, rebound } = physics;
  const [direction, speed] = [Math.sign(velocity), Math.abs(velocity)];
  const free = Math.round(from + (direction * speed ** 2) / (2 * deceleration));
  const end = clamp(free, extent.min, extent.max);

  const staysOutside = end !== free && (from - end) * (free - end) > 0;
  if (staysOutside) return reboundCurve(from, end, rebound);
  // Rounding must not send a feeble flick backwards.
  if (end === free && (end - from) * direction <= 0) return braking(from, from, speed);
  if (end === free || !overshoots) return braking(from, end, speed);

  const coast = braking(from, free, speed);
  const speedKept = Math.sqrt((free - end) / (free - from));
  const impact = speed * speedKept;
  const depth = Math.min(impact ** 2 / (16 * deceleration), extent.view / 3, greatestOvershoot);
  const peak = end + direction * depth;
  return joined(
    { at: coast.at, duration: coast.duration * (1 - speedKept) },
    joined(braking(end, peak, impact), reboundCurve(peak, end, rebound)),
  );
}
