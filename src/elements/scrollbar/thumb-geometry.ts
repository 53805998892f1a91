import type { Span } from '../../scroll/extent.js';
import { clamp } from '../../util/range.js';

/** The thumb's share of the track: no less than `minimumSize`, until it is pressed into an end. */
export function visualSpan({ position, size }: Span, minimumSize: number): Span {
  const start = minimumSize > size ? (position * (1 - minimumSize)) / (1 - size) : position;
  const visualSize = clamp(
    Math.max(size, minimumSize) + Math.min(0, start),
    0,
    Math.max(0, 1 - start),
  );
  return { position: clamp(start, 0, 1 - visualSize), size: visualSize };
}

/** How far a span is along its way, from 0 to 1. */
export function progressOf({ position, size }: Span): number {
  return size < 1 ? clamp(position / (1 - size), 0, 1) : 0;
}

/** The position after a step, which stops at the end that it heads for. */
export function stepped({ position, size }: Span, step: number): number {
  return step > 0 ? Math.min(1 - size, position + step) : Math.max(0, position + step);
}

/** The position for a thumb that has been dragged `distance` of the `travel` that it has. */
export function dragged(
  startProgress: number,
  distance: number,
  travel: number,
  size: number,
): number {
  return clamp(startProgress + (travel > 0 ? distance / travel : 0), 0, 1) * (1 - size);
}

export function snapped({ position, size }: Span, stepSize: number): number {
  const step = stepSize * (1 - size);
  return step > 0 ? clamp(Math.round(position / step) * step, 0, 1 - size) : position;
}

export function isInBounds({ position, size }: Span): boolean {
  return position >= 0 && position + size < 1 + 1e-9;
}
