import { scaleOf } from '../../dom/measure.js';
import type { Strip } from '../../navigation/strip.js';
import { clamp } from '../../util/range.js';
import { dropIndex, edgeSpeed, stepAside } from '../../collection/reorder.js';
import { outerSize } from '../../virtual/measure.js';
import { RowSizes } from '../../virtual/line-sizes.js';
import { directionOf } from '../../virtual/translation.js';

const stepping = 'translate var(--u-duration-fast) var(--u-easing)';

/** A frame that comes later than this many milliseconds scrolls no further for it. */
const longestFrame = 50;

/** One drag of a tab: it follows the pointer, others step aside, and the edges scroll. */
export class TabDrag {
  readonly #tab: HTMLElement;
  readonly #strip: Strip;
  readonly #scroller: HTMLElement;
  readonly #direction: number;
  readonly #sizes = new RowSizes();
  /** Every tab that has been in the drag, with the inline styles that it had. */
  readonly #ownStyles = new Map<HTMLElement, Partial<CSSStyleDeclaration>>();
  readonly #pressedAt: number;
  /** From the start of the tab to the pointer. */
  readonly #grip: number;
  #tabs: readonly HTMLElement[] = [];
  #at: number;
  #frame = 0;
  #mayScroll = false;

  constructor(strip: Strip, tabs: readonly HTMLElement[], tab: HTMLElement, clientX: number) {
    this.#tab = tab;
    this.#strip = strip;
    this.#scroller = strip.physics.scroller as HTMLElement;
    this.#direction = directionOf(this.#scroller, 'x');
    this.#measure(tabs);
    this.#at = this.#pressedAt = this.#along(clientX);
    this.#grip = this.#scrolled + this.#at - this.#sizes.offsetOf(this.from);
    strip.letGo();
    this.#requestFrame(performance.now());
  }

  /** The index that the tab has, or -1 once it has gone. */
  get from(): number {
    return this.#tabs.indexOf(this.#tab);
  }

  /** The index that the tab would take. */
  get to(): number {
    return dropIndex(this.#sizes, this.from, this.#start, this.#sizes.sizeOf(this.from));
  }

  moveTo(clientX: number): void {
    this.#at = this.#along(clientX);
    this.#draw();
  }

  /** Goes on among the tabs that the bar has now. */
  follow(tabs: readonly HTMLElement[]): void {
    this.#measure(tabs);
    if (this.from >= 0) this.#draw();
  }

  end(): void {
    cancelAnimationFrame(this.#frame);
    for (const [{ style }, own] of this.#ownStyles) Object.assign(style, own);
  }

  /** How far the view is from the start of the row. */
  get #scrolled(): number {
    const { position, extent } = this.#strip.physics.axis('x');
    return this.#direction < 0 ? extent.max - position : position;
  }

  /** Where the pointer has the tab start, among all the tabs. */
  get #start(): number {
    const size = this.#sizes.sizeOf(this.from);
    const inView = clamp(this.#at - this.#grip, -size / 2, this.#scroller.clientWidth - size / 2);
    return clamp(this.#scrolled + inView, 0, this.#sizes.total - size);
  }

  #measure(tabs: readonly HTMLElement[]): void {
    this.#tabs = tabs;
    this.#sizes.renumber(tabs.length, 0);
    tabs.forEach((tab, index) => {
      const { translate, transition } = tab.style;
      if (!this.#ownStyles.has(tab)) this.#ownStyles.set(tab, { translate, transition });
      this.#sizes.set(index, outerSize(tab, 'x'));
    });
  }

  #along(clientX: number): number {
    const { left, right } = this.#scroller.getBoundingClientRect();
    return (this.#direction < 0 ? right - clientX : clientX - left) / scaleOf(this.#scroller).x;
  }

  #draw(): void {
    const { from, to } = this;
    const travel = this.#start - this.#sizes.offsetOf(from);
    this.#tabs.forEach(({ style }, index) => {
      const distance =
        index === from ? travel : stepAside(index, from, to) * this.#sizes.sizeOf(from);
      style.transition = index === from ? '' : stepping;
      style.translate = `${distance * this.#direction}px`;
    });
  }

  #requestFrame(since: number): void {
    this.#frame = requestAnimationFrame((now) => {
      this.#requestFrame(now);
      const speed = edgeSpeed(this.#at, this.#scroller.clientWidth);
      // A tab that is picked up near an edge scrolls only when it is taken further that way.
      this.#mayScroll ||= speed * (this.#at - this.#pressedAt) >= 0;
      if (!this.#mayScroll || !speed) return;
      this.#strip.scrollBy((speed * clamp(now - since, 0, longestFrame) * this.#direction) / 1000);
      this.#draw();
    });
  }
}
