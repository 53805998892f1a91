/** The lengths along one axis. */
export interface Extent {
  /** The range of the position. */
  readonly min: number;
  readonly max: number;
  readonly view: number;
  /** Equal to `view` when there is nothing to flick. */
  readonly content: number;
}

/** The part of the content that is in view, in shares of the whole with its margins. */
export interface Span {
  /** Outside 0 to `1 - size` while the content is out of bounds. */
  readonly position: number;
  readonly size: number;
}

export function sameExtent(first: Extent, second: Extent): boolean {
  return (['min', 'max', 'view', 'content'] as const).every((key) => first[key] === second[key]);
}

export function totalLength({ min, max, view }: Extent): number {
  return max - min + view;
}

export function visibleSpan(extent: Extent, position: number): Span {
  const total = totalLength(extent);
  if (total === 0) return { position: 0, size: 1 };
  return { position: (position - extent.min) / total, size: extent.view / total };
}
