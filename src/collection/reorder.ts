import { announce } from '../a11y/live-region.js';
import { emit } from '../core/emit.js';
import { scaleOf } from '../dom/measure.js';
import type { AxisName, Point } from '../util/point.js';
import { clamp } from '../util/range.js';
import { Displacements, EdgeScroller } from './drag-motion.js';
import './item-events.js';

/** Where items that follow each other lie, in pixels from the start of the first. */
export interface ItemSizes {
  readonly total: number;
  offsetOf(index: number): number;
  sizeOf(index: number): number;
  indexAt(offset: number): number;
}

/** The rows or tabs that one is dragged among. They may change during the drag. */
export interface DragOwner {
  readonly scroller: HTMLElement;
  readonly axis: AxisName;
  /** -1 if the items run to the left, and otherwise 1. */
  readonly direction: number;
  readonly sizes: ItemSizes;
  readonly viewStart: () => number;
  readonly viewSize: () => number;
  readonly rendered: () => readonly { index: number; box: HTMLElement; heading?: HTMLElement }[];
  /** The index of the dragged item, or -1 once it has gone. */
  readonly draggedIndex: () => number;
  /** Its size without its heading. */
  readonly draggedSize: () => number;
  /** Where its box is laid out, if that is not at the item's own offset. */
  readonly displacedOffset?: () => number | undefined;
  readonly scrollBy: (distance: number) => void;
  readonly cancel: () => void;
}

export interface Drop {
  readonly from: number;
  readonly to: number;
  /** From the start of the view to the gap that the item would fill. */
  readonly distance: number;
}

/** The index that a dragged item would take: it passes another once its edge is over the middle. */
export function dropIndex(sizes: ItemSizes, from: number, start: number, size: number): number {
  const goesForward = start + size > sizes.offsetOf(from + 1);
  const edge = goesForward ? start + size : start;
  const index = sizes.indexAt(edge);
  const isPastMiddle = edge > sizes.offsetOf(index) + sizes.sizeOf(index) / 2;
  return goesForward
    ? Math.max(from, isPastMiddle ? index : index - 1)
    : Math.min(from, isPastMiddle ? index + 1 : index);
}

/** Which way an item steps aside, as -1, 0 or 1, while another is dragged past it. */
export function stepAside(index: number, from: number, to: number): number {
  if (index > from && index <= to) return -1;
  return index < from && index >= to ? 1 : 0;
}

/** Has Escape cancel a gesture, wherever the focus is, until the result is aborted. */
export function cancelOnEscape(host: Element, cancel: () => void): AbortController {
  const listening = new AbortController();
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    cancel();
  };
  const { signal } = listening;
  host.ownerDocument.addEventListener('keydown', onKeyDown, { capture: true, signal });
  return listening;
}

/**
 * Fires `u-reorder`, and tells screen readers of the new place unless the move was refused.
 *
 * @param settle Runs after the listeners, and says whether the item is now in its new place.
 */
export function requestReorder(
  host: Element & { readonly count: number },
  move: { from: number; to: number; item: unknown },
  settle: (isAllowed: boolean) => boolean,
): boolean {
  const isAllowed = emit(host, 'u-reorder', { ...move }, { cancelable: true });
  const hasMoved = settle(isAllowed);
  if (isAllowed || hasMoved) announce(host, `${move.to + 1} / ${host.count}`);
  return hasMoved;
}

/** One drag of a row or a tab: it follows the pointer, others step aside, and the edges scroll. */
export class ReorderDrag {
  readonly #owner: DragOwner;
  readonly #displacements = new Displacements();
  readonly #edges: EdgeScroller;
  /** From the start of the item to the pointer. */
  readonly #grip: number;
  /** Where the pointer was pressed, and where it is, from the start of the view. */
  readonly #pressedAt: number;
  #at: number;
  #hasMoved = false;

  constructor(press: Point, owner: DragOwner) {
    this.#owner = owner;
    this.#at = this.#pressedAt = this.#along(press);
    this.#grip = owner.viewStart() + this.#at - this.#restingOffset(owner.draggedIndex());
    this.#edges = new EdgeScroller(this.#pressedAt, {
      ...owner,
      scrollBy: (distance): void => owner.scrollBy(distance * owner.direction),
    });
  }

  /** What letting go now would do. Undefined once the item has gone. */
  get drop(): Drop | undefined {
    const { sizes, viewStart, draggedIndex, draggedSize } = this.#owner;
    const from = draggedIndex();
    if (from < 0) return undefined;
    const to = this.#hasMoved ? dropIndex(sizes, from, this.#offset, draggedSize()) : from;
    const gap = to > from ? this.#restingOffset(to) : sizes.offsetOf(to);
    return { from, to, distance: gap - viewStart() };
  }

  moveTo(point: Point): void {
    this.#at = this.#along(point);
    this.#hasMoved ||= Math.abs(this.#at - this.#pressedAt) > 2;
    if (this.#hasMoved) this.#edges.follow(this.#at);
    this.draw();
  }

  /** Call this too when the view or the rendered items have changed. */
  draw(): void {
    const { drop } = this;
    if (!drop || !this.#hasMoved) return;
    const { rendered, draggedSize, displacedOffset } = this.#owner;
    const { from, to } = drop;
    const size = draggedSize();
    const travel = this.#offset - (displacedOffset?.() ?? this.#restingOffset(from));
    for (const { index, box, heading } of rendered()) {
      const isDragged = index === from;
      const step = stepAside(index, from, to) * size;
      this.#translate(box, isDragged ? travel : step, !isDragged);
      // The dragged item's heading stays behind, and makes way if the item goes before it.
      if (heading) this.#translate(heading, isDragged && to < from ? size : step, true);
    }
  }

  end(): void {
    this.#edges.end();
    this.#displacements.end();
  }

  /** Where the pointer has the item start, among all the items. */
  get #offset(): number {
    const { sizes, viewStart, viewSize, draggedSize } = this.#owner;
    const size = draggedSize();
    const inView = clamp(this.#at - this.#grip, -size / 2, viewSize() - size / 2);
    return clamp(viewStart() + inView, 0, sizes.total - size);
  }

  /** Where the dragged box starts if it ends with the item at `index`, since a heading may precede it. */
  #restingOffset(index: number): number {
    return this.#owner.sizes.offsetOf(index + 1) - this.#owner.draggedSize();
  }

  #along(point: Point): number {
    const { scroller, axis, direction } = this.#owner;
    const { top, left, right } = scroller.getBoundingClientRect();
    const edge = axis === 'y' ? top : direction < 0 ? right : left;
    return ((point[axis] - edge) * direction) / scaleOf(scroller)[axis];
  }

  #translate(element: HTMLElement, distance: number, animates: boolean): void {
    const { axis, direction } = this.#owner;
    const offset = axis === 'y' ? { x: 0, y: distance } : { x: distance * direction, y: 0 };
    this.#displacements.move(element, offset, animates);
  }
}
