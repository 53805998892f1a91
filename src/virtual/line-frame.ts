import { lengthNames, outerSize, pixelsOf } from '../dom/along-axis.js';
import { isRightToLeft } from '../dom/flat-tree.js';
import type { ScrollPhysicsController } from '../scroll/scroll-physics-controller.js';
import type { LongAxis } from './long-axis.js';
import { longestNative } from './scroll-scale.js';

/**
 * The boxes that a host renders. `lines` is as long as all the lines, and lies between `header` and
 * `footer`, and `notice` says why there are none. Inside `lines`, `window` has the rendered lines and `pinned` the sticky heading.
 */
type BoxName = 'header' | 'lines' | 'pinned' | 'window' | 'footer' | 'notice';

export interface FrameOwner {
  readonly host: HTMLElement;
  readonly physics: ScrollPhysicsController;
  readonly box: (name: BoxName) => HTMLElement;
}

/** Measures what surrounds the lines, sizes the native content, and places the window in it. */
export class LineFrame {
  /** The lengths before and after the lines that scroll with them, as last measured. */
  head = 0;
  foot = 0;

  readonly #owner: FrameOwner;
  readonly #axis: LongAxis;
  readonly #boxes: Partial<Record<BoxName, HTMLElement>> = {};
  /** Unset while every line is rendered, when they give the length themselves. */
  #length?: number;
  #windowStart = 0;

  constructor(owner: FrameOwner, axis: LongAxis) {
    this.#owner = owner;
    this.#axis = axis;
  }

  /** The scroller's margin before the content. */
  get margin(): number {
    const { topMargin, leftMargin, rightMargin } = this.#owner.physics.settings;
    if (this.#axis.name === 'y') return topMargin;
    return isRightToLeft(this.#owner.host) ? rightMargin : leftMargin;
  }

  /** What the page keeps clear at the start of the view, through `scroll-padding`. */
  get inset(): number {
    return pixelsOf(getComputedStyle(this.#owner.host), `scroll-padding-${this.#flow}-start`);
  }

  /** The elements whose sizes move the lines or the view. */
  get surroundings(): HTMLElement[] {
    return [this.#owner.host, this.box('header'), this.box('footer'), this.box('notice')];
  }

  box(name: BoxName): HTMLElement {
    return (this.#boxes[name] ??= this.#owner.box(name));
  }

  measure(): void {
    const { name } = this.#axis;
    const style = getComputedStyle(this.#owner.host);
    const { topMargin, bottomMargin, leftMargin, rightMargin } = this.#owner.physics.settings;
    const margins = name === 'y' ? topMargin + bottomMargin : leftMargin + rightMargin;
    const around = (box: 'header' | 'footer', end: string): number =>
      outerSize(this.box(box), name) + pixelsOf(style, `padding-${this.#flow}-${end}`);
    this.head = around('header', 'start');
    this.foot =
      around('footer', 'end') + outerSize(this.box('notice'), name) + margins - this.margin;
  }

  /** Puts the first rendered line at an offset among all the lines. */
  placeWindow(offset: number): void {
    const start = this.#length === undefined ? 0 : offset - this.#axis.shift;
    if (Math.abs(start - this.#windowStart) < 0.001) return;
    this.#windowStart = start;
    this.box('window').style.setProperty(`margin-${this.#flow}-start`, `${start}px`);
  }

  /** Tells the axis of a new total, and leaves the native length as it is. */
  noteTotal(total: number): void {
    this.#axis.surplus = total - (this.#length ?? total);
  }

  /** Makes the native length and position match the real ones. This would stop a scroll. */
  settle(total: number, isComplete: boolean): void {
    this.#setLength(isComplete ? undefined : Math.min(total, longestNative), total);
    this.#axis.settle();
  }

  /** The least that must be done during a scroll: the scroller must reach an end when the lines do. */
  alignEnds(total: number): void {
    const end = this.#axis.mismatchedEnd;
    const length = total - this.#axis.shift;
    if (end === 'end' && length < 2 * longestNative) this.#setLength(length, total);
    else if (end || this.#length === undefined) this.settle(total, false);
  }

  reset(): void {
    this.box('lines').style.cssText = this.box('window').style.cssText = '';
    this.#length = undefined;
    this.#windowStart = this.#axis.surplus = this.#axis.shift = 0;
  }

  get #flow(): string {
    return this.#axis.name === 'y' ? 'block' : 'inline';
  }

  #setLength(length: number | undefined, total: number): void {
    if (length !== this.#length) {
      this.#length = length;
      this.#axis.resize(() => {
        if (length === undefined) this.placeWindow(0);
        const { style } = this.box('lines');
        style[lengthNames[this.#axis.name]] = length === undefined ? '' : `${length}px`;
      });
    }
    this.noteTotal(total);
  }
}
