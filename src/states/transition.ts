import { frameClock } from '../dom/motion.js';
import type { Easing } from '../util/easings.js';
import type { Blend } from './blend.js';
import type { Channel } from './channel.js';

export interface Tween {
  readonly channel: Channel;
  readonly blend: Blend;
  readonly duration: number;
  readonly delay: number;
  readonly easing: Easing;
}

/** Plays tweens on channels that already have their final values, and leaves them with those. */
export class Motion {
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
