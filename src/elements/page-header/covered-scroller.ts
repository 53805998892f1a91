import { insetChanged, stretchOf, type Target } from '../../scroll/target.js';
import { clamp } from '../../util/range.js';
import type { Scroll } from './slide-rule.js';

/** A scroller under a header. Its margin makes room, which also keeps its scrollbar's trough still. */
export class CoveredScroller {
  readonly #target: Target;
  /** The page's own. */
  readonly #padding: string;
  #margin = 0;
  #covered = 0;

  constructor(target: Target, signal: AbortSignal) {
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

  get scroll(): Scroll {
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
    const wasAtTop = stretchOf(this.#target) >= 0;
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
