// The arithmetic of a user's move or resize, and the handles that resize.
import { axisNames, perAxis, type AxisName, type Point } from '../../../util/point.js';
import { clamp } from '../../../util/range.js';
import type { Pin } from '../anchors/solver.js';
import { sideOf, type Rect, type RectKey } from '../geometry.js';

/** -1 is the left or top edge, 1 the right or bottom one, and 0 neither. */
export type Edges = Readonly<Point>;
export type Pins = Readonly<Record<AxisName, Pin>>;
export type Adjustment = Partial<Record<RectKey, number>>;

/** For each axis along which an item may move, its least and its greatest position. */
export type MoveLimits = Partial<Record<AxisName, readonly [least: number, greatest: number]>>;

/** A transform without its translation. */
export type LinearTransform = Readonly<Record<'a' | 'b' | 'c' | 'd', number>>;

/** An item as it was when a move or a resize began. */
export interface AdjustmentStart {
  readonly rect: Rect;
  readonly pins: Pins;
  readonly transform: LinearTransform;
  /** The transform's origin, as fractions of the size. */
  readonly origin: Point;
  readonly minimum: Point;
  readonly maximum: Point;
}

function apply({ a, b, c, d }: LinearTransform, { x, y }: Point): Point {
  return { x: a * x + c * y, y: b * x + d * y };
}

/** Undoes a transform. One that flattens everything gives no distance. */
export function applyInverse({ a, b, c, d }: LinearTransform, { x, y }: Point): Point {
  const area = a * d - b * c;
  return area ? { x: (d * x - c * y) / area, y: (a * y - b * x) / area } : { x: 0, y: 0 };
}

/** Whether anchors leave an edge free to follow the pointer. */
export function isFree(pin: Pin, edge: number): boolean {
  if (edge === 0 || pin === 'none' || pin === 'center') return true;
  return pin !== 'both' && (pin === 'end') === edge < 0;
}

/** `travel` is the whole distance from the start, in the parent's coordinates, so errors do not add up. */
export function moved(
  { rect, pins }: AdjustmentStart,
  travel: Point,
  limits: MoveLimits,
): Adjustment {
  const adjustment: Adjustment = {};
  for (const axis of axisNames) {
    const range = limits[axis];
    if (range && pins[axis] === 'none')
      adjustment[axis] = clamp(rect[axis] + travel[axis], ...range);
  }
  return adjustment;
}

/** Moves some edges by `travel`, and keeps the opposite ones where they are on the screen. */
export function resized(start: AdjustmentStart, edges: Edges, travel: Point): Adjustment {
  const { rect, pins, transform, origin, minimum, maximum } = start;
  const ownTravel = applyInverse(transform, travel);
  const adjustment: Adjustment = {};
  const shrinkage = perAxis((axis) => {
    if (!edges[axis] || !isFree(pins[axis], edges[axis])) return 0;
    const before = rect[sideOf[axis]];
    const wanted = before + edges[axis] * ownTravel[axis] * (pins[axis] === 'center' ? 2 : 1);
    const size = clamp(wanted, Math.min(minimum[axis], before), Math.max(maximum[axis], before));
    adjustment[sideOf[axis]] = size;
    return before - size;
  });
  // The transform's origin moves with the size, and would carry the whole item along.
  const still = perAxis((axis) => (edges[axis] < 0 ? 1 : 0));
  const swing = apply(
    transform,
    perAxis((axis) => (still[axis] - origin[axis]) * shrinkage[axis]),
  );
  for (const axis of axisNames) {
    const shift = origin[axis] * shrinkage[axis] + swing[axis];
    if (pins[axis] === 'none' && shift !== 0) adjustment[axis] = rect[axis] + shift;
  }
  return adjustment;
}

/** By compass point. The corners come last, to lie on top. */
const handles = new Map<string, Edges>([
  ['n', { x: 0, y: -1 }],
  ['e', { x: 1, y: 0 }],
  ['s', { x: 0, y: 1 }],
  ['w', { x: -1, y: 0 }],
  ['nw', { x: -1, y: -1 }],
  ['ne', { x: 1, y: -1 }],
  ['sw', { x: -1, y: 1 }],
  ['se', { x: 1, y: 1 }],
]);

/** The handles whose edges are not held in place by anchors. */
export function freeHandles(pins: Pins): string[] {
  return [...handles]
    .filter(([, { x, y }]) => isFree(pins.x, x) && isFree(pins.y, y))
    .map(([name]) => name);
}

export function edgesOf(handle: Element): Edges | undefined {
  return handles.get(handle.getAttribute('data-edge') ?? '');
}
