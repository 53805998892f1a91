import { axisNames, perAxis, type AxisName } from '../util/point.js';
import { ContentBox, sameLayout, type ContentLayout } from './content-box.js';
import { sameExtent, type Extent } from './extent.js';
import {
  readAxis,
  scrollAtOnce,
  writeAxis,
  type AxisReading,
  type VirtualAxis,
} from './native-scroller.js';
import type { ScrollModel } from './scroll-model.js';

/** Sums of very long lengths are not exact. */
const tolerance = 0.001;

/** Keeps a model and a native scroller in step, whichever of them moves. */
export class ScrollerBinding {
  readonly scroller: HTMLElement;

  readonly #model: ScrollModel;
  readonly #assigned: ReadonlySet<AxisName>;
  readonly #box?: ContentBox;
  readonly #virtual?: VirtualAxis;
  /** The scroller's position when it was last seen, snapped to device pixels and less its slip. */
  readonly #seen = { x: 0, y: 0 };
  readonly #slip = { x: 0, y: 0 };
  /** The model's position that the scroller shows. Unset when the scroller must be written again. */
  #shown: Partial<Record<AxisName, number>> = {};
  /** Where the browser has scrolled to since the last read. */
  #rememberedScroll?: ScrollToOptions;
  #isRendered = false;
  #wasMeasured = false;

  /** @param assigned The axes whose first position is not left to the browser. */
  constructor(
    model: ScrollModel,
    scroller: HTMLElement,
    content: HTMLElement | null | undefined,
    assigned: ReadonlySet<AxisName>,
    virtual?: VirtualAxis,
  ) {
    this.#virtual = virtual;
    this.#assigned = assigned;
    this.#model = model;
    this.scroller = scroller;
    if (content) this.#box = new ContentBox(scroller, content);
  }

  /** A scroller that leaves the page forgets its position. */
  markUnrendered(): void {
    this.#isRendered = false;
  }

  /** Keeps the position, in case the scroller is hidden or moved before it is next read. */
  rememberScroll(): void {
    const { scrollLeft: left, scrollTop: top } = this.scroller;
    if (this.#isRendered) this.#rememberedScroll = { left, top };
  }

  forgetScroll(): void {
    this.#rememberedScroll = undefined;
  }

  needs(layout: ContentLayout): boolean {
    return this.#box !== undefined && !sameLayout(this.#box.layout, layout);
  }

  /** Changes margins and sizes, and leaves the content where it is. */
  apply(layout: ContentLayout): void {
    this.#box?.apply(layout);
    this.#shown = {};
  }

  /**
   * Brings the scroller's sizes and position into the model, and gives the axes that something
   * else has scrolled. Along `held` axes that scrolling is undone instead: a pan that has begun
   * cannot be cancelled, and the browser would scroll as a finger lets a stretch go back.
   */
  read(held: readonly AxisName[]): AxisName[] {
    const wasRendered = this.#isRendered;
    this.#isRendered = this.scroller.clientWidth + this.scroller.clientHeight > 0;
    if (!this.#isRendered) return [];
    this.#box?.fitFrame();

    if (!wasRendered && this.#rememberedScroll) scrollAtOnce(this.scroller, this.#rememberedScroll);
    this.forgetScroll();

    const scrolled: AxisName[] = [];
    for (const name of axisNames) {
      const wasReset =
        !wasRendered && this.scroller[name === 'x' ? 'scrollLeft' : 'scrollTop'] === 0;
      if (this.#updateAxis(name, wasReset, held.includes(name))) scrolled.push(name);
    }
    this.#wasMeasured = true;
    return scrolled;
  }

  /** Shows the model's position. It skips what the browser scrolled, since a write stops a fling. */
  write(round: (length: number) => number): void {
    if (!this.#isRendered) return;
    const { axes } = this.#model;
    for (const name of axisNames) {
      const { bounded, extent } = axes[name];
      if (bounded === this.#shown[name]) continue;
      this.#shown[name] = bounded;
      const wanted = round(bounded) - extent.min;
      if (this.#virtual?.name === name) this.#virtual.write(wanted);
      else writeAxis(this.scroller, name, wanted, extent.max - extent.min);
      const { offset, slip = 0 } = this.#readAxis(name);
      this.#seen[name] = extent.min + offset - slip;
    }
    this.#box?.shiftBy(perAxis((name) => -round(axes[name].excess)));
  }

  /** Updates one axis of the model. Says whether something else has scrolled it. */
  #updateAxis(name: AxisName, wasReset: boolean, isHeld: boolean): boolean {
    const axis = this.#model.axes[name];
    const [extent, position, slip] = this.#measure(name);
    const resized = !sameExtent(extent, axis.extent);
    const moved = position - (slip ?? 0) - this.#seen[name];
    // A native shift that comes with new sizes is the browser keeping the same content in view.
    const [slipped, shift] =
      slip === undefined && resized ? [moved, 0] : [(slip ?? 0) - this.#slip[name], moved];
    this.#slip[name] = slip ?? 0;
    this.#seen[name] = position - this.#slip[name];

    if (!this.#wasMeasured) {
      axis.extent = extent;
      if (!this.#assigned.has(name)) axis.position = this.#shown[name] = position;
      return false;
    }
    if (wasReset || (isHeld && moved !== 0)) this.#shown[name] = undefined;

    const shown = this.#shown[name];
    if (resized || slipped !== 0) {
      axis.resize(extent, shown === undefined ? 0 : slipped, this.#model.now);
      if (shown !== undefined) this.#shown[name] = shown + slipped;
      // Rounding errors add up in the slip, and would leave the content just short of its end.
      const isClose = shown !== undefined && Math.abs(position - axis.position) < 1;
      if (slip !== undefined && isClose && !axis.animating && !axis.dragging) {
        axis.position = this.#shown[name] = position;
      }
      if (Math.abs(shift) < tolerance) return false;
    }
    // Scroll snapping may have put the content somewhere else than it was told to go.
    const rests = !axis.animating && !axis.dragging && shown === axis.bounded;
    const strayed = rests && Math.abs(position - axis.bounded) > 1;
    if (shown === undefined || (Math.abs(shift) < tolerance && !strayed)) return false;
    axis.jumpTo(position, this.#model.now);
    this.#shown[name] = position;
    return true;
  }

  #readAxis(name: AxisName): AxisReading {
    return this.#virtual?.name === name ? this.#virtual.read() : readAxis(this.scroller, name);
  }

  #measure(name: AxisName): [Extent, position: number, slip: number | undefined] {
    const { offset, range, view, slip } = this.#readAxis(name);
    const layout = this.#box?.layout;
    const min = 0 - (layout?.margins[name === 'x' ? 3 : 0] ?? 0);
    const content = range > 0 ? range + view : (layout?.fixedSize[name] ?? view);
    return [{ min, max: min + range, view, content }, min + offset, slip];
  }
}
