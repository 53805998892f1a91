import type { AxisName, Point } from '../../util/point.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Size, Readonly<Point> {}

export const rectKeys = ['x', 'y', 'width', 'height'] as const;
export type RectKey = (typeof rectKeys)[number];

export const sideOf = { x: 'width', y: 'height' } as const satisfies Record<AxisName, keyof Size>;

export const axisOf = { x: 'x', width: 'x', y: 'y', height: 'y' } as const satisfies Record<
  RectKey,
  AxisName
>;

export const emptyRect: Rect = Object.freeze({ x: 0, y: 0, width: 0, height: 0 });

export function isSameRect(one: Rect, other: Rect): boolean {
  return rectKeys.every((key) => one[key] === other[key]);
}

/** The smallest rectangle around some others. */
export function union(rects: readonly Rect[]): Rect {
  if (rects.length === 0) return emptyRect;
  const x = Math.min(...rects.map((rect) => rect.x));
  const y = Math.min(...rects.map((rect) => rect.y));
  const right = Math.max(...rects.map((rect) => rect.x + rect.width));
  const bottom = Math.max(...rects.map((rect) => rect.y + rect.height));
  return { x, y, width: right - x, height: bottom - y };
}

export const transformOrigins = [
  'top-left',
  'top',
  'top-right',
  'left',
  'center',
  'right',
  'bottom-left',
  'bottom',
  'bottom-right',
] as const;
export type TransformOrigin = (typeof transformOrigins)[number];
