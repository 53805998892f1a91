import { Displacements, EdgeScroller } from '../../collection/drag-motion.js';
import { stepAside, type DragOwner, type Drop } from '../../collection/reorder.js';
import { directionOf } from '../../dom/along-axis.js';
import { scaleOf } from '../../dom/measure.js';
import type { Point } from '../../util/point.js';
import { clamp } from '../../util/range.js';
import type { Tiling } from '../../virtual/tile-sizes.js';

/** One drag of a tile. Places count from the start of the first tile, in either text direction. */
export class TileDrag {
  readonly #owner: DragOwner;
  readonly #sizes: Tiling;
  readonly #lines: HTMLElement;
  readonly #tileWidth: () => number;
  readonly #displacements = new Displacements();
  readonly #edges: EdgeScroller;
  /** From the corner of the tile to the pointer. */
  readonly #grip: Point;
  /** Where the pointer is, from the corner of the view. */
  #at: Point;

  constructor(
    press: Point,
    owner: DragOwner,
    sizes: Tiling,
    lines: HTMLElement,
    tileWidth: () => number,
  ) {
    this.#owner = owner;
    this.#sizes = sizes;
    this.#lines = lines;
    this.#tileWidth = tileWidth;
    this.#at = this.#inView(press);
    const corner = this.#cornerOf(owner.draggedIndex());
    this.#grip = { x: this.#at.x - corner.x, y: this.#at.y + owner.viewStart() - corner.y };
    this.#edges = new EdgeScroller(this.#at.y, owner);
  }

  /** What letting go now would do. Undefined once the item has gone. */
  get drop(): Drop | undefined {
    const from = this.#owner.draggedIndex();
    if (from < 0) return undefined;
    const [sizes, { x, y }] = [this.#sizes, this.#corner];
    const to = Math.min(
      sizes.count - 1,
      sizes.indexAt(y + sizes.lineSize / 2) + Math.round(x / this.#tileWidth()),
    );
    return { from, to, distance: sizes.offsetOf(to) - this.#owner.viewStart() };
  }

  moveTo(point: Point): void {
    this.#at = this.#inView(point);
    this.#edges.follow(this.#at.y);
    this.draw();
  }

  draw(): void {
    const { drop } = this;
    if (!drop) return;
    const { from, to } = drop;
    const { rendered, displacedOffset, scroller } = this.#owner;
    const direction = directionOf(scroller, 'x');
    for (const { index, box } of rendered()) {
      const displaced = index === from ? displacedOffset?.() : undefined;
      const home = displaced === undefined ? this.#cornerOf(index) : { x: 0, y: displaced };
      const goal =
        index === from ? this.#corner : this.#cornerOf(index + stepAside(index, from, to));
      this.#displacements.move(
        box,
        { x: (goal.x - home.x) * direction, y: goal.y - home.y },
        index !== from,
      );
    }
  }

  end(): void {
    this.#edges.end();
    this.#displacements.end();
  }

  /** Where the pointer has the dragged tile's corner. */
  get #corner(): Point {
    const { perLine, lineSize, total } = this.#sizes;
    const { viewStart, viewSize } = this.#owner;
    const inView = clamp(this.#at.y - this.#grip.y, -lineSize / 2, viewSize() - lineSize / 2);
    return {
      x: clamp(this.#at.x - this.#grip.x, 0, (perLine - 1) * this.#tileWidth()),
      y: clamp(viewStart() + inView, 0, total - lineSize),
    };
  }

  #cornerOf(index: number): Point {
    return { x: (index % this.#sizes.perLine) * this.#tileWidth(), y: this.#sizes.offsetOf(index) };
  }

  #inView({ x, y }: Point): Point {
    const { scroller } = this.#owner;
    const scale = scaleOf(scroller);
    const { left, right } = this.#lines.getBoundingClientRect();
    const along = directionOf(scroller, 'x') < 0 ? right - x : x - left;
    return { x: along / scale.x, y: (y - scroller.getBoundingClientRect().top) / scale.y };
  }
}
