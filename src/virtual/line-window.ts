import type { RowSizes } from './line-sizes.js';

/** The rows from `start` up to, but not including, `end`. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** What is in view, in pixels from the start of the first row. */
export interface View {
  readonly start: number;
  readonly size: number;
}

// In views. Rows are added in batches, so that most frames of a scroll need no layout and no paint.
const leastSpare = 0.25;
const spareBehind = 0.5;
const spareAhead = 1;
const mostSpare = 3;

/** Rows with no size would never fill the view. */
const mostRows = 2000;

export function sameRange(first: RowRange, second: RowRange): boolean {
  return first.start === second.start && first.end === second.end;
}

/** A window that also has one more row, unless that is too far away. */
export function stretchedTo(range: RowRange, index: number): RowRange {
  const [start, end] = [Math.min(range.start, index), Math.max(range.end, index + 1)];
  return index >= 0 && end - start <= mostRows / 2 ? { start, end } : range;
}

/** The rows that touch a stretch, and at least the nearest one. */
export function rowsBetween(sizes: RowSizes, from: number, to: number): RowRange {
  const last = sizes.indexAt(to);
  const start = sizes.indexAt(from);
  const end = last > start && sizes.offsetOf(last) >= to ? last : last + 1;
  return { start, end: Math.min(end, sizes.count) };
}

/** Whether a window of rows reaches far enough around the view, and not too far. */
export function suits({ start, end }: RowRange, sizes: RowSizes, view: View): boolean {
  if (end > sizes.count || start >= end) return false;
  const before = view.start - sizes.offsetOf(start);
  const after = sizes.offsetOf(end) - view.start - view.size;
  const least = leastSpare * view.size;
  const reaches = (start === 0 || before >= least) && (end === sizes.count || after >= least);
  const oneEach = sizes.sizeOf(start) + sizes.sizeOf(end - 1);
  return reaches && before + after - oneEach <= mostSpare * view.size;
}

/** The rows to render: the current window while it suits, or one that leans where the view went. */
export function windowFor(sizes: RowSizes, view: View, current: RowRange): RowRange {
  if (suits(current, sizes, view)) return current;
  const viewEnd = view.start + view.size;
  const [from, to] = [sizes.offsetOf(current.start), sizes.offsetOf(current.end)];
  const isNear = from < to && viewEnd > from && view.start < to;
  const goesBack = view.start - from < to - viewEnd;
  const spare = (leads: boolean): number =>
    (isNear && leads ? spareAhead : spareBehind) * view.size;

  const { start, end } = rowsBetween(
    sizes,
    view.start - spare(goesBack),
    viewEnd + spare(!goesBack),
  );
  const first = Math.max(start, sizes.indexAt(view.start) - mostRows / 4);
  return { start: first, end: Math.min(end, first + mostRows) };
}
