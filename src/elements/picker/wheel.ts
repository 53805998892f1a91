import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { frameClock } from '../../controllers/scroll/clock.js';
import { ScrollPhysicsController } from '../../controllers/scroll/scroll-physics-controller.js';
import { clamp } from '../../core/clamp.js';
import { durations } from '../../tokens/motion.js';
import { reducesMotion } from '../../core/reduces-motion.js';

export interface WheelOwner {
  readonly scroller: () => HTMLElement | null;
  readonly isEnabled: () => boolean;
  readonly selectedIndex: () => number;
  /** The user has turned the wheel to a place, in rows, which may lie between two. */
  readonly onRest: (place: number) => void;
}

/** Lets the user spin a scroller of equal rows, and otherwise holds it at the selected row. */
export class Wheel implements ReactiveController {
  readonly #owner: WheelOwner;
  readonly #physics: ScrollPhysicsController;
  #isSpinning = false;
  #glide?: { readonly from: number; readonly start: number };

  constructor(host: ReactiveElement, owner: WheelOwner) {
    this.#owner = owner;
    this.#physics = new ScrollPhysicsController(host, {
      scroller: owner.scroller,
      content: (): HTMLElement | null => this.#rows,
      settings: {
        flickableDirection: 'vertical-flick',
        // The browser's own fling could not be made to end on a row that is enabled.
        touchPhysics: 'toolkit',
        get interactive(): boolean {
          return owner.isEnabled();
        },
      },
    });
    host.addController(this);
    host.addEventListener('u-view-changed', () => this.#hold());
    host.addEventListener('u-movement-started', () => {
      this.#isSpinning = true;
      this.#glide = undefined;
    });
    host.addEventListener('u-movement-ended', () => this.#onMovementEnded(host));
  }

  /** Whether it is anywhere but at rest on the selected row. */
  get moving(): boolean {
    return this.#isSpinning || !!this.#glide;
  }

  /** In pixels; 0 with fewer than two rows. */
  get rowHeight(): number {
    const { min, max } = this.#physics.lastKnown('y').extent;
    const gaps = (this.#rows?.childElementCount ?? 0) - 1;
    return gaps > 0 ? (max - min) / gaps : 0;
  }

  hostUpdated(): void {
    // Before the first frame, a resize observer measures every wheel in one layout.
    if (this.#physics.lastKnown('y').extent.view > 0) this.#physics.sync();
    this.#hold();
  }

  /** Ends a spin without choosing the row that it has reached. */
  stop(): void {
    this.#isSpinning = false;
    this.#physics.cancelFlick();
  }

  /** Moves smoothly to whichever row is selected next. */
  glide(): void {
    this.stop();
    if (reducesMotion()) return;
    const glide = { from: this.#physics.axis('y').position, start: frameClock.now() };
    const onFrame = (time: number): void => {
      if (this.#glide !== glide) return;
      const left = (1 - clamp((time - glide.start) / durations.fast, 0, 1)) ** 2;
      this.#physics.jumpTo('y', this.#target + (glide.from - this.#target) * left);
      if (left > 0) frameClock.requestFrame(onFrame);
      else this.#glide = undefined;
    };
    this.#glide = glide;
    frameClock.requestFrame(onFrame);
  }

  get #rows(): HTMLElement | null {
    return this.#owner.scroller()?.querySelector('.rows') ?? null;
  }

  get #target(): number {
    return Math.max(0, this.#owner.selectedIndex()) * this.rowHeight;
  }

  #hold(): void {
    const { position, moving } = this.#physics.lastKnown('y');
    if (moving || this.moving) return;
    const target = this.#target;
    if (Math.abs(position - target) > 0.01) this.#physics.jumpTo('y', target);
  }

  #onMovementEnded(host: ReactiveElement): void {
    const counts = this.#isSpinning && host.isConnected && this.#owner.isEnabled();
    this.#isSpinning = false;
    if (counts) this.#owner.onRest(this.#physics.lastKnown('y').position / (this.rowHeight || 1));
    this.#hold();
  }
}
