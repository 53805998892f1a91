import { frameClock } from '../dom/motion.js';
import { kebabCase } from '../tokens/names.js';
import type { Easing } from '../util/easings.js';
import type { Blend } from './blend.js';
import type { Channel } from './channel.js';
import type { Transition } from './definitions.js';

const namesIn = (list: string): string[] => list.split(',').map((name) => name.trim());

/** An exact name outranks `*`, and no match rules the transition out. */
function matchScore(pattern = '*', name: string): number {
  const names = namesIn(pattern);
  if (names.includes(name)) return 2;
  return names.includes('*') ? 1 : -Infinity;
}

/** Of the transitions that cover a property, the first that names the two states most exactly. */
export function transitionFor(
  transitions: readonly Transition[],
  from: string,
  to: string,
  property: string,
): Transition | undefined {
  let best: Transition | undefined;
  let bestScore = 0;
  for (const transition of transitions) {
    const { properties, reversible } = transition;
    if (properties && !namesIn(kebabCase(properties)).includes(kebabCase(property))) continue;
    const scoreOf = (start: string, end: string): number =>
      matchScore(transition.from, start) + matchScore(transition.to, end);
    const score = Math.max(scoreOf(from, to), reversible ? scoreOf(to, from) : 0);
    if (score > bestScore) [best, bestScore] = [transition, score];
  }
  return best;
}

export interface Tween {
  readonly channel: Channel;
  readonly blend: Blend;
  readonly duration: number;
  readonly delay: number;
  readonly easing: Easing;
}

/** Plays tweens on channels that already have their final values, and leaves them with those. */
export class TweenPlayer {
  /** The final value of each that is still under way. */
  readonly #tweens: Map<Tween, unknown>;
  readonly #start = frameClock.now();
  readonly #onEnd: () => void;

  constructor(tweens: readonly Tween[], onEnd: () => void) {
    this.#tweens = new Map(tweens.map((tween) => [tween, tween.channel.given()]));
    this.#onEnd = onEnd;
    this.#step(this.#start);
  }

  get channels(): Channel[] {
    return Array.from(this.#tweens.keys(), ({ channel }) => channel);
  }

  /** Jumps to the end, without calling back. */
  stop(): void {
    for (const tween of this.#tweens.keys()) this.#finish(tween);
  }

  #finish(tween: Tween): void {
    const { channel } = tween;
    if (channel.hold) channel.hold(undefined);
    else channel.write(this.#tweens.get(tween));
    this.#tweens.delete(tween);
  }

  #step(time: number): void {
    if (this.#tweens.size === 0) return;
    for (const tween of this.#tweens.keys()) {
      const { channel, blend, duration, delay, easing } = tween;
      const elapsed = Math.max(0, time - this.#start) - delay;
      if (elapsed >= duration) {
        this.#finish(tween);
        continue;
      }
      const value = blend(elapsed > 0 ? easing(elapsed / duration) : 0);
      if (channel.hold) channel.hold(value as number);
      else channel.write(value);
    }
    if (this.#tweens.size > 0) frameClock.requestFrame((next) => this.#step(next));
    else this.#onEnd();
  }
}
