import { startsAtEnd } from '../../scroll/native-scroller.js';
import type { AxisName } from '../../util/point.js';
import { thumbOffset } from './bar-painter.js';

/**
 * Has the browser move the thumb with its scroller, which costs no script and goes on while the
 * page is busy. Even an idle scroll timeline costs something each frame, so this runs only in use.
 */
export class ThumbFollower {
  #animation?: Animation;

  get running(): boolean {
    return this.#animation !== undefined;
  }

  start(thumb: Element, source: Element, axis: AxisName): void {
    if (this.#animation || typeof ScrollTimeline === 'undefined') return;

    const ends = (startsAtEnd(source, axis) ? [1, 0] : [0, 1]).map((end) =>
      thumbOffset(end, axis === 'x'),
    );
    const timeline = new ScrollTimeline({ source, axis });
    this.#animation = thumb.animate({ translate: ends }, { timeline, fill: 'both' });
  }

  stop(): void {
    this.#animation?.cancel();
    this.#animation = undefined;
  }
}
