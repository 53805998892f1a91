import { reducesMotion } from '../../dom/motion.js';
import { reboundCurve } from '../../scroll/curves.js';
import { topOverscroll, type ScrollTarget } from '../../scroll/registry.js';

/** Holds a scroller's content away from its top, by adding to its margin. */
export class Gap {
  height = 0;

  readonly #target: ScrollTarget;
  readonly #onOpened: () => void;
  #frame?: number;

  constructor(target: ScrollTarget, onOpened: () => void, signal: AbortSignal) {
    this.#target = target;
    this.#onOpened = onOpened;
    const withdraw = target.physics.adjust({ topMargin: (margin) => margin + this.height });
    signal.addEventListener('abort', () => {
      this.resize(0);
      withdraw();
    });
  }

  /** True while content that was at the top is on its way down. */
  get isOpening(): boolean {
    return this.#frame !== undefined;
  }

  /** Content at the top eases to its new place. Content that is scrolled down stays where it is. */
  resize(height: number): void {
    if (height === this.height) return;
    const { physics } = this.#target;
    const { position } = physics.axis('y');
    const wasAtTop = topOverscroll(this.#target) >= 0;
    this.#stopOpening();
    this.height = height;
    const top = -physics.settings.topMargin;
    if (physics.axis('y').position !== position) physics.jumpTo('y', position);

    if (position <= top) physics.returnToBounds();
    else if (wasAtTop && !reducesMotion()) this.#open(position, top);
    else if (wasAtTop) physics.jumpTo('y', top);
  }

  /** The scroller's own rebound only brings content in from out of bounds. */
  #open(from: number, to: number): void {
    const { physics } = this.#target;
    const curve = reboundCurve(from, to, physics.settings.rebound);
    const start = performance.now();
    let expected = from;
    const step = (now: number): void => {
      const { position, dragging } = physics.axis('y');
      const wasTakenOver = dragging || position > expected + 1;
      // Content that is shorter than its view may have been drawn into bounds already.
      expected = Math.min(position, curve.at(Math.max(0, now - start)));
      if (!wasTakenOver) physics.jumpTo('y', expected);

      const isDone = wasTakenOver || now - start >= curve.duration;
      this.#frame = isDone ? undefined : requestAnimationFrame(step);
      if (isDone) this.#onOpened();
    };
    this.#frame = requestAnimationFrame(step);
  }

  #stopOpening(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
  }
}
