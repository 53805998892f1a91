import { clamp } from '../util/range.js';
import { flickCurve, reboundCurve, resistance, type Curve, type Physics } from './curves.js';
import type { Extent } from './extent.js';
import { VelocityTracker } from './velocity-tracker.js';

/** The position of content along one axis, and the motion that it is in. */
export class Axis {
  extent: Extent = { min: 0, max: 0, view: 0, content: 0 };
  position = 0;
  /** How much of the position, in all, came from keeping the content still as it changed. */
  slip = 0;
  moving = false;
  dragging = false;
  flicking = false;

  readonly #physics: () => Physics;
  readonly #tracker = new VelocityTracker();
  #motion?: { readonly curve: Curve; readonly start: number };
  /** Where a drag would have put the content, were there no bounds. */
  #pulledTo?: number;

  constructor(physics: () => Physics) {
    this.#physics = physics;
  }

  get animating(): boolean {
    return this.#motion !== undefined;
  }

  /** The nearest position that is in bounds. */
  get bounded(): number {
    return clamp(this.position, this.extent.min, this.extent.max);
  }

  /** How far the position is out of bounds; negative before the start. */
  get excess(): number {
    return this.position - this.bounded;
  }

  /** Whether there is content left in the direction of `sign`. */
  hasRoom(sign: number): boolean {
    return sign < 0 ? this.position > this.extent.min : sign > 0 && this.position < this.extent.max;
  }

  /** In pixels per second, positive while the position grows. */
  velocityAt(now: number): number {
    if (!this.#motion) return this.moving ? this.#tracker.velocityAt(now) : 0;
    const { curve, start } = this.#motion;
    const time = Math.max(0, now - start);
    return (curve.at(time + 0.01) - curve.at(time)) * 100_000;
  }

  /** Stops any planned motion where it is. */
  halt(): void {
    if (this.#motion) this.flicking = false;
    this.#motion = undefined;
    this.#pulledTo = undefined;
  }

  jumpTo(position: number, now: number): void {
    this.halt();
    this.#moveTo(position, now);
  }

  /** Moves with a pointer. `stretches` lets the content leave its bounds. */
  pullBy(distance: number, stretches: boolean, now: number): void {
    const { min, max } = this.extent;
    const from = this.#pulledTo ?? this.bounded + this.excess / resistance;
    const bounded = clamp(from + distance, min, max);
    this.#pulledTo = from + distance;
    this.#moveTo(bounded + (stretches ? (this.#pulledTo - bounded) * resistance : 0), now);
  }

  flick(velocity: number, now: number): void {
    this.#start(flickCurve(this.position, velocity, this.extent, this.#physics()), now);
    this.flicking = this.animating;
    this.moving ||= this.animating;
  }

  returnToBounds(now: number): void {
    if (this.excess === 0) return;
    this.#start(reboundCurve(this.position, this.bounded, this.#physics().rebound), now);
  }

  advanceTo(now: number): void {
    if (!this.#motion) return;
    const { curve, start } = this.#motion;
    this.position = curve.at(Math.max(0, now - start));
    if (now - start >= curve.duration) this.halt();
  }

  /** Takes new bounds. `shift` is how far the content that is in view has moved with them. */
  resize(extent: Extent, shift: number, now: number): void {
    this.slip += shift;
    const velocity = this.velocityAt(now);
    this.advanceTo(now);
    const { min, max } = this.extent;
    this.extent = extent;
    this.position += shift;
    this.#tracker.shiftBy(shift);
    if (this.#pulledTo !== undefined) this.#pulledTo += shift;

    const boundCameIn = this.excess < 0 ? extent.min > min : extent.max < max;
    if (boundCameIn) this.position = this.bounded;
    if (!this.#motion) return;
    if (this.flicking && this.excess === 0) this.flick(velocity, now);
    else if (this.excess === 0) this.halt();
    else if (shift !== 0 || this.#motion.curve.at(Infinity) !== this.bounded) {
      this.returnToBounds(now);
    }
  }

  #moveTo(position: number, now: number): void {
    this.position = position;
    this.#tracker.add(position, now);
  }

  #start(curve: Curve, now: number): void {
    this.#pulledTo = undefined;
    this.#motion = { curve, start: now };
    this.advanceTo(now);
  }
}
