import type { IndexRange } from '../collection/index-set.js';
import type { Sizes } from './line-sizes.js';

/** What is in view, in pixels from the start of the first line. */
export interface View {
  readonly start: number;
  readonly size: number;
}

// How far the window reaches beyond the view, in multiples of the view's size. Lines are added in
// batches, so that most frames of a scroll need no layout and no paint.
const leastSpare = 0.25;
const spareBehind = 0.5;
const spareAhead = 1;
const mostSpare = 3;

/** A limit is needed because lines with no size would never fill the view. */
const mostLines = 2000;

export function sameRange(first: IndexRange, second: IndexRange): boolean {
  return first.start === second.start && first.end === second.end;
}

/** A window that also has one more line, unless that is too far away. */
export function stretchedTo(range: IndexRange, index: number): IndexRange {
  const [start, end] = [Math.min(range.start, index), Math.max(range.end, index + 1)];
  return index >= 0 && end - start <= mostLines / 2 ? { start, end } : range;
}

/** The lines that touch a stretch, and at least the nearest one. */
function linesBetween(sizes: Sizes, from: number, to: number): IndexRange {
  const last = sizes.indexAt(to);
  const start = sizes.indexAt(from);
  const end = last > start && sizes.offsetOf(last) >= to ? last : last + sizes.perLine;
  return { start, end: Math.min(end, sizes.count) };
}

/** Whether a window of lines reaches far enough around the view, and not too far. */
export function coversView({ start, end }: IndexRange, sizes: Sizes, view: View): boolean {
  const splitsLine = start % sizes.perLine > 0 || (end < sizes.count && end % sizes.perLine > 0);
  if (end > sizes.count || start >= end || splitsLine) return false;
  const before = view.start - sizes.offsetOf(start);
  const after = sizes.offsetOf(end) - view.start - view.size;
  const least = leastSpare * view.size;
  const reaches = (start === 0 || before >= least) && (end === sizes.count || after >= least);
  const oneEach = sizes.sizeOf(start) + sizes.sizeOf(end - 1);
  return reaches && before + after - oneEach <= mostSpare * view.size;
}

/** The lines to render: the current window while it will do, or one with more ahead of the scroll. */
export function windowFor(sizes: Sizes, view: View, current: IndexRange): IndexRange {
  if (coversView(current, sizes, view)) return current;
  const viewEnd = view.start + view.size;
  const [from, to] = [sizes.offsetOf(current.start), sizes.offsetOf(current.end)];
  const isNear = from < to && viewEnd > from && view.start < to;
  const goesBack = view.start - from < to - viewEnd;
  const spare = (leads: boolean): number =>
    (isNear && leads ? spareAhead : spareBehind) * view.size;

  const { start, end } = linesBetween(
    sizes,
    view.start - spare(goesBack),
    viewEnd + spare(!goesBack),
  );
  const mostItems = mostLines * sizes.perLine;
  const first = Math.max(start, sizes.indexAt(view.start) - mostItems / 4);
  return { start: first, end: Math.min(end, first + mostItems) };
}
