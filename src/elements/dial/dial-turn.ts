import { isRightToLeft } from '../../dom/flat-tree.js';
import type { Drag, PressResponse, Recognizer } from '../../gestures/recognizer.js';
import type { Point } from '../../util/point.js';
import { clamp } from '../../util/range.js';

/** The degrees from the lowest value to the highest. */
export const sweep = 280;

/** This near to the middle, as a share of the width, the pointer has no clear angle. */
const deadZone = 0.1;

export interface TurnOwner {
  readonly isEnabled: () => boolean;
  readonly wraps: () => boolean;
  /** How far along its range the value is, from 0 to 1. */
  readonly share: () => number;
  readonly turnTo: (share: number) => void;
  /** The user has let go, at another value. */
  readonly onTurned: () => void;
}

/** Turns a dial to where the pointer is. */
export class DialTurn implements Recognizer {
  readonly #face: HTMLElement;
  readonly #owner: TurnOwner;
  #startShare = 0;
  /** In degrees from the top. Unless the dial wraps, it counts on past the bottom. */
  #angle?: number;

  constructor(face: HTMLElement, owner: TurnOwner) {
    this.#face = face;
    this.#owner = owner;
  }

  press(event: PointerEvent): PressResponse | undefined {
    if (!this.#owner.isEnabled()) return undefined;
    this.#startShare = this.#owner.share();
    this.#angle = undefined;
    this.#follow(event);
    return { claim: true };
  }

  move({ at }: Drag): void {
    if (this.#owner.isEnabled()) this.#follow(at);
  }

  release(): void {
    if (this.#owner.share() !== this.#startShare) this.#owner.onTurned();
  }

  #follow({ x, y }: Point): void {
    const { left, top, width, height } = this.#face.getBoundingClientRect();
    const across = (x - left - width / 2) * (isRightToLeft(this.#face) ? -1 : 1);
    const up = top + height / 2 - y;
    if (Math.hypot(across, up) < deadZone * width) {
      this.#owner.turnTo(this.#owner.share());
      return;
    }
    const angle = (Math.atan2(across, up) * 180) / Math.PI;
    const turns = this.#owner.wraps() ? 0 : Math.round(((this.#angle ?? angle) - angle) / 360);
    this.#angle = angle + 360 * clamp(turns, -1, 1);
    this.#owner.turnTo(clamp(0.5 + this.#angle / sweep, 0, 1));
  }
}
