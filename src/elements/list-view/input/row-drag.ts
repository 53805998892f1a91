import { scaleOf } from '../../../dom/measure.js';
import { reducesMotion } from '../../../dom/motion.js';
import type { Point } from '../../../util/point.js';
import { clamp } from '../../../util/range.js';
import { dropIndex, edgeSpeed, stepAside } from '../../../collection/reorder.js';
import { outerSize } from '../../../virtual/measure.js';
import { directionOf, translationAlong } from '../../../virtual/translation.js';
import type { ListCore } from '../list-core.js';
import { allRows, type Row } from '../../../virtual/line.js';

const stepping = 'translate var(--u-duration-fast) var(--u-easing)';

export interface Drop {
  readonly from: number;
  readonly to: number;
  /** From the start of the view to the gap that the row leaves. */
  readonly distance: number;
}

/** One drag of a row: it follows the pointer, others step aside, and the edges scroll. */
export class RowDrag {
  readonly #list: ListCore;
  readonly #onCancel: () => void;
  readonly #listening = new AbortController();
  /** With the inline styles that they had. */
  readonly #shifted = new Map<HTMLElement, { translate: string; transition: string }>();
  readonly #size: number;
  /** From the start of the row to the pointer. */
  readonly #grip: number;
  readonly #pressedAt: number;
  #at: number;
  #hasMoved = false;
  #mayScroll = false;

  constructor(list: ListCore, row: Row, press: Point, onCancel: () => void) {
    const { host, layout, data } = list;
    this.#list = list;
    this.#onCancel = onCancel;
    this.#size = outerSize(row.box, layout.axis.name);
    this.#at = this.#pressedAt = this.#along(press);
    this.#grip = layout.view.start + this.#at - (layout.sizes.offsetOf(row.index + 1) - this.#size);

    data.dragged.set(row.index, data.items);
    list.changed();
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      onCancel();
    };
    const { signal } = this.#listening;
    host.ownerDocument.addEventListener('keydown', onKeyDown, { capture: true, signal });
    this.#requestFrame(performance.now());
  }

  get drop(): Drop | undefined {
    const { sizes, view } = this.#list.layout;
    const from = this.#list.data.dragged.first;
    if (from < 0) return undefined;
    const to = this.#hasMoved ? dropIndex(sizes, from, this.#start, this.#size) : from;
    const gap = to > from ? sizes.offsetOf(to + 1) - this.#size : sizes.offsetOf(to);
    return { from, to, distance: gap - view.start };
  }

  moveTo(point: Point): void {
    this.#at = this.#along(point);
    this.#hasMoved ||= Math.abs(this.#at - this.#pressedAt) > 2;
    this.draw();
  }

  draw(): void {
    const { host, layout, source } = this.#list;
    const { drop } = this;
    if (!drop || !this.#hasMoved) return;
    for (const row of allRows(source)) {
      const distance =
        row.index === drop.from
          ? this.#start - this.#placeOf(row)
          : stepAside(row.index, drop.from, drop.to) * this.#size;
      const headingDistance =
        row.index === drop.from ? (drop.to < drop.from ? this.#size : 0) : distance;
      for (const [element, length] of [
        [row.box, distance],
        [row.heading, headingDistance],
      ] as const) {
        if (!element) continue;
        const { translate, transition } = element.style;
        if (!this.#shifted.has(element)) this.#shifted.set(element, { translate, transition });
        const glides = !reducesMotion() && !(row.index === drop.from && element === row.box);
        element.style.transition = glides ? stepping : '';
        element.style.translate = translationAlong(host, layout.axis.name, length);
      }
    }
  }

  end(): void {
    this.#listening.abort();
    for (const [{ style }, before] of this.#shifted) Object.assign(style, before);
    this.#list.data.dragged.set(-1);
    this.#list.changed();
  }

  /** Where the pointer has the row start, among all the rows. */
  get #start(): number {
    const { sizes, view } = this.#list.layout;
    const inView = clamp(this.#at - this.#grip, -this.#size / 2, view.size - this.#size / 2);
    return clamp(view.start + inView, 0, sizes.total - this.#size);
  }

  /** Where the browser has laid the row out. One that is away lies at the start of the window. */
  #placeOf(row: Row): number {
    const { layout, source } = this.#list;
    return source.awayRows.includes(row)
      ? layout.sizes.offsetOf(layout.range.start)
      : layout.sizes.offsetOf(row.index + 1) - this.#size;
  }

  #along(point: Point): number {
    const { host, layout } = this.#list;
    const { name } = layout.axis;
    const { top, left, right } = host.getBoundingClientRect();
    const direction = directionOf(host, name);
    const edge = name === 'y' ? top : direction < 0 ? right : left;
    return ((point[name] - edge) * direction) / scaleOf(host)[name];
  }

  #requestFrame(since: number): void {
    requestAnimationFrame((now) => {
      if (this.#listening.signal.aborted) return;
      if (!this.drop) {
        this.#onCancel();
        return;
      }
      this.#scrollAtEdge(clamp(now - since, 0, 50));
      this.#requestFrame(now);
    });
  }

  #scrollAtEdge(time: number): void {
    const { host, layout, physics } = this.#list;
    const { name } = layout.axis;
    const speed = edgeSpeed(this.#at, layout.view.size);
    // A row that is picked up near an edge scrolls only once it is taken further that way.
    this.#mayScroll ||= this.#hasMoved && speed * (this.#at - this.#pressedAt) >= 0;
    if (!this.#mayScroll || !speed) return;
    const { position, extent } = physics.axis(name);
    const step = (speed * time * directionOf(host, name)) / 1000;
    physics.jumpTo(name, clamp(position + step, extent.min, extent.max));
  }
}
