import type { AxisName, Point } from '../util/point.js';
import type { ScrollSettings } from './settings.js';

/** Sizes that replace the content's own. */
export type FixedSize = Partial<Record<AxisName, number>>;

export interface ContentLayout {
  readonly fixedSize: FixedSize;
  readonly margins: readonly [top: number, right: number, bottom: number, left: number];
}

export function layoutOf(settings: Readonly<ScrollSettings>, fixedSize: FixedSize): ContentLayout {
  const { topMargin, rightMargin, bottomMargin, leftMargin } = settings;
  return { fixedSize, margins: [topMargin, rightMargin, bottomMargin, leftMargin] };
}

export function sameLayout(first: ContentLayout, second: ContentLayout): boolean {
  return (
    first.fixedSize.x === second.fixedSize.x &&
    first.fixedSize.y === second.fixedSize.y &&
    first.margins.every((margin, side) => margin === second.margins[side])
  );
}

function pixels(lengths: readonly number[]): string {
  return lengths.map((length) => `${length}px`).join(' ');
}

/**
 * The content of a scroller and the frame around it. A native scroller cannot leave its range, so
 * the content is shifted instead, and the frame clips it to keep that from changing the range.
 */
export class ContentBox {
  layout: ContentLayout = { fixedSize: {}, margins: [0, 0, 0, 0] };

  readonly #content: HTMLElement;
  readonly #frame: HTMLElement;
  readonly #scroller: HTMLElement;
  #isShifted = false;
  #isPadded = false;

  constructor(scroller: HTMLElement, content: HTMLElement) {
    this.#scroller = scroller;
    this.#content = content;
    this.#frame = content.parentElement as HTMLElement;
  }

  apply(layout: ContentLayout): void {
    const { x, y } = layout.fixedSize;
    this.layout = layout;
    Object.assign(this.#content.style, {
      width: x === undefined ? '' : `${x}px`,
      height: y === undefined ? '' : `${y}px`,
      overflowX: x === undefined ? '' : 'clip',
      overflowY: y === undefined ? '' : 'clip',
    });
    this.#frame.style.padding = pixels(layout.margins);
    this.#frame.style.margin = '';
  }

  /** Stretches the frame over whatever overflows it, when margins or clipping must lie beyond. */
  fitFrame(): void {
    const { margins } = this.layout;
    const needed = this.#isShifted || margins.some(Boolean);
    if (!needed && !this.#isPadded) return;
    this.#isPadded = needed;

    const [content, frame] = [this.#content, this.#frame];
    const { fixedSize } = this.layout;
    const [top, right, bottom, left] = margins;
    const width = fixedSize.x ?? content.scrollWidth;
    // A fixed height may be more than the browser lays out.
    const height = fixedSize.y === undefined ? content.scrollHeight : content.offsetHeight;
    const frameStyle = getComputedStyle(frame);
    const across = needed ? Math.max(0, Math.round(width - parseFloat(frameStyle.width))) || 0 : 0;
    const visible = this.#isShifted ? this.#visibleHeight() - top - bottom : 0;
    const down = needed ? Math.max(0, Math.max(height, visible) - content.offsetHeight) : 0;
    const extra = frameStyle.direction === 'rtl' ? [0, 0, down, across] : [0, across, down, 0];
    frame.style.padding = pixels(
      [top, right, bottom, left].map((margin, side) => margin + (extra[side] ?? 0)),
    );
    frame.style.margin = pixels(extra.map((length) => -length));
  }

  shiftBy({ x, y }: Point): void {
    const shifted = x !== 0 || y !== 0;
    if (shifted !== this.#isShifted) {
      this.#isShifted = shifted;
      // The range must never shrink on the way, or the browser would clamp the position.
      if (shifted) this.fitFrame();
      this.#frame.style.overflow = shifted ? 'clip' : '';
      this.#content.style.translate = '';
    }
    if (shifted) this.#content.style.translate = pixels([x, y]);
  }

  #visibleHeight(): number {
    const { paddingTop, paddingBottom } = getComputedStyle(this.#scroller);
    return Math.floor(
      this.#scroller.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom),
    );
  }
}
