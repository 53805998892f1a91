import type { RowSizes } from '../virtual/line-sizes.js';

/** The index that a dragged row would take: it passes another once its edge is over the middle. */
export function dropIndex(sizes: RowSizes, from: number, start: number, size: number): number {
  const goesOn = start + size > sizes.offsetOf(from + 1);
  const edge = goesOn ? start + size : start;
  const index = sizes.indexAt(edge);
  const isPastMiddle = edge > sizes.offsetOf(index) + sizes.sizeOf(index) / 2;
  return goesOn
    ? Math.max(from, isPastMiddle ? index : index - 1)
    : Math.min(from, isPastMiddle ? index + 1 : index);
}

/** Which way a row steps aside, as -1, 0 or 1, while another is dragged past it. */
export function stepAside(index: number, from: number, to: number): number {
  if (index > from && index <= to) return -1;
  return index < from && index >= to ? 1 : 0;
}

/** In pixels per second: none in the middle of the view, and faster the deeper into an edge. */
export function edgeSpeed(at: number, viewSize: number): number {
  const zone = Math.min(64, viewSize / 4);
  const depth = Math.max(zone - at, at - (viewSize - zone), 0) / zone;
  return Math.sign(at - viewSize / 2) * Math.min(depth, 2) ** 2 * 800;
}
