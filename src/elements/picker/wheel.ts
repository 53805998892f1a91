import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { Glide } from '../../scroll/glide.js';
import { ScrollPhysicsController } from '../../scroll/scroll-physics-controller.js';
import { durations } from '../../tokens/motion.js';
import { clamp } from '../../util/range.js';

export interface WheelOwner {
  readonly scroller: () => HTMLElement | null;
  readonly isEnabled: () => boolean;
  readonly selectedIndex: () => number;
  readonly values: () => readonly string[];
  /** The user has turned the wheel to a place, in rows, which may lie between two. */
  readonly onRest: (place: number) => void;
}

/** Lets the user spin a scroller of equal rows, and otherwise holds it at the selected row. */
export class Wheel implements ReactiveController {
  readonly #owner: WheelOwner;
  readonly #physics: ScrollPhysicsController;
  readonly #glide: Glide;
  #isSpinning = false;
  /** The values of the rows as they were during this spin, to notice when they change. */
  #values: readonly string[] = [];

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
    this.#glide = new Glide(this.#physics, durations.fast);
    host.addController(this);
    host.addEventListener('u-view-changed', () => this.#stayOnSelected());
    host.addEventListener('u-movement-started', () => {
      this.#isSpinning = true;
      this.#values = owner.values();
      this.#glide.stop();
    });
    host.addEventListener('u-movement-ended', () => this.#onMovementEnded(host));
  }

  /** Whether it is anywhere but at rest on the selected row. */
  get moving(): boolean {
    return this.#isSpinning || this.#glide.running;
  }

  /** In pixels; 0 with fewer than two rows. */
  get rowHeight(): number {
    const { min, max } = this.#physics.lastKnown('y').extent;
    const gaps = (this.#rows?.childElementCount ?? 0) - 1;
    return gaps > 0 ? (max - min) / gaps : 0;
  }

  hostUpdated(): void {
    if (this.#isSpinning) this.#followRows();
    // Before the first frame, a resize observer measures every wheel in one layout.
    if (this.#physics.lastKnown('y').extent.view > 0) this.#physics.sync();
    this.#stayOnSelected();
  }

  /** Ends a spin without choosing the row that it has reached. */
  stop(): void {
    this.#isSpinning = false;
    this.#physics.cancelFlick();
  }

  /** Moves smoothly to whichever row is selected next. */
  glide(): void {
    this.stop();
    this.#glide.start('y', () => this.#target);
  }

  get #rows(): HTMLElement | null {
    return this.#owner.scroller()?.querySelector('.rows') ?? null;
  }

  get #target(): number {
    return Math.max(0, this.#owner.selectedIndex()) * this.rowHeight;
  }

  /** Keeps the row in the middle where it is, when rows are added or removed above it. */
  #followRows(): void {
    const [before, values] = [this.#values, this.#owner.values()];
    this.#values = values;
    const { position, extent } = this.#physics.lastKnown('y');
    const rowHeight = (extent.max - extent.min) / (before.length - 1);
    const from = clamp(Math.round(position / rowHeight), 0, before.length - 1);
    const to = values.findIndex((value) => value === before[from]);
    if (to < 0 || values[from] === before[from]) return;
    this.#physics.jumpTo('y', position + (to - from) * rowHeight);
  }

  #stayOnSelected(): void {
    const { position, moving } = this.#physics.lastKnown('y');
    if (moving || this.moving) return;
    const target = this.#target;
    if (Math.abs(position - target) > 0.01) this.#physics.jumpTo('y', target);
  }

  #onMovementEnded(host: ReactiveElement): void {
    const selects = this.#isSpinning && host.isConnected && this.#owner.isEnabled();
    this.#isSpinning = false;
    if (selects) this.#owner.onRest(this.#physics.lastKnown('y').position / (this.rowHeight || 1));
    this.#stayOnSelected();
  }
}
