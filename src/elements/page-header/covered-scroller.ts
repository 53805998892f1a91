import { insetChanged, topOverscroll, type ScrollTarget } from '../../scroll/registry.js';
import { clamp } from '../../util/range.js';

/** A scroller's position, counted from its very top, where the room for the header starts. */
export interface ScrollPosition {
  readonly position: number;
  /** Rows and margins that come or go above the view add to the position, though nothing moves. */
  readonly slip: number;
}

/** A scroller under a header. Its margin makes room, which also keeps its scrollbar's trough still. */
export class CoveredScroller {
  readonly #target: ScrollTarget;
  /** The `scroll-padding-top` that the page had set. */
  readonly #padding: string;
  #margin = 0;
  #covered = 0;

  constructor(target: ScrollTarget, signal: AbortSignal) {
    const { scroller, physics } = (this.#target = target);
    this.#padding = scroller.style.scrollPaddingTop;
    const withdraw = physics.adjust({ topMargin: (margin) => margin + this.#margin });
    // A scroller reports the wheel and keys only now and then.
    scroller.addEventListener('scroll', () => physics.sync(), { signal });
    signal.addEventListener('abort', () => {
      this.makeRoom(0);
      this.cover(0);
      withdraw();
    });
  }

  get scroll(): ScrollPosition {
    const { position, extent, slip } = this.#target.physics.lastKnown('y');
    return {
      position: clamp(position, extent.min, extent.max) - extent.min,
      slip: slip - extent.min,
    };
  }

  get isMoving(): boolean {
    return this.#target.physics.lastKnown('y').moving;
  }

  makeRoom(height: number): void {
    if (height === this.#margin) return;
    const { physics } = this.#target;
    physics.sync();
    const wasAtTop = topOverscroll(this.#target) >= 0;
    this.#margin = height;
    const { extent } = physics.axis('y');
    if (wasAtTop) physics.jumpTo('y', extent.min);
  }

  /** Keeps what is focused, revealed or pinned clear of the part of the header that shows. */
  cover(height: number): void {
    if (height === this.#covered) return;
    this.#covered = height;
    this.#target.scroller.style.scrollPaddingTop = height > 0 ? `${height}px` : this.#padding;
    this.#target.host.dispatchEvent(new Event(insetChanged));
  }
}
