import { readAxis, writeAxis } from '../../scroll/native-scroller.js';
import { physicsByHost } from '../../scroll/registry.js';
import { totalLength, visibleSpan, type Span } from '../../scroll/extent.js';
import type { AxisName } from '../../util/point.js';

/** For a wheel that counts in lines. */
const lineHeight = 17;

/** What a scrollbar reads and drives: one of our scrollers, or any element that overflows. */
export class ScrollTarget {
  readonly element: HTMLElement;

  constructor(element: HTMLElement) {
    this.element = element;
  }

  /** Looked up each time, since the element may be upgraded later. */
  get #physics(): ReturnType<typeof physicsByHost.get> {
    return physicsByHost.get(this.element);
  }

  get isOurs(): boolean {
    return this.#physics !== undefined;
  }

  get scroller(): HTMLElement {
    return this.#physics?.scroller ?? this.element;
  }

  get margins(): { top: number; bottom: number } {
    const { topMargin = 0, bottomMargin = 0 } = this.#physics?.settings ?? {};
    return { top: topMargin, bottom: bottomMargin };
  }

  isMoving(name: AxisName): boolean {
    return this.#physics?.lastKnown(name).moving ?? false;
  }

  /** Brings one of our scrollers up to date; a plain element always is. */
  sync(): void {
    this.#physics?.sync();
  }

  span(name: AxisName): Span {
    const state = this.#physics?.lastKnown(name);
    if (state) return visibleSpan(state.extent, state.position);
    const { offset, range, view } = readAxis(this.element, name);
    return visibleSpan({ min: 0, max: range, view, content: range + view }, offset);
  }

  /** Says whether there was anywhere to go. */
  scrollByWheel({ deltaX, deltaY, deltaMode }: WheelEvent): boolean {
    const { scroller } = this;
    const { scrollLeft, scrollTop } = scroller;
    const pixels = [1, lineHeight, scroller.clientHeight][deltaMode] ?? 1;
    scroller.scrollBy({ left: deltaX * pixels, top: deltaY * pixels, behavior: 'instant' });
    return scroller.scrollLeft !== scrollLeft || scroller.scrollTop !== scrollTop;
  }

  moveTo(name: AxisName, position: number): void {
    const physics = this.#physics;
    if (physics) {
      const { extent } = physics.axis(name);
      // Rounding errors must not leave the content a hair out of bounds, or short of its end.
      physics.jumpTo(name, Number((extent.min + position * totalLength(extent)).toFixed(4)));
    } else {
      const { range, view } = readAxis(this.element, name);
      writeAxis(this.element, name, position * (range + view), range);
    }
  }
}
