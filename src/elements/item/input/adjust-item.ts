import type { SuruElement } from '../../../core/suru-element.js';
import { units } from '../../../dom/units.js';
import { perAxis, type Point } from '../../../util/point.js';
import { isSameRect, rectKeys, sideOf, type Rect } from '../geometry.js';
import type { ItemGeometry } from '../layout/item-geometry.js';
import { ownLinearTransform } from '../layout/mapping.js';
import { boxAround, innerSizeOf } from '../layout/measure.js';
import { updateLayoutAndFireEvents } from '../layout/scheduler.js';
import {
  moved,
  resized,
  type Adjustment,
  type AdjustmentStart,
  type MoveLimits,
} from './adjust-rect.js';

export interface Adjustable
  extends SuruElement, Record<`drag${'Minimum' | 'Maximum'}${'X' | 'Y'}`, number | undefined> {
  readonly movable: boolean;
  readonly resizable: boolean;
  readonly dragAxis: 'both' | 'x' | 'y';
}

/** Where the user may move an item. */
export function moveLimitsOf(host: Adjustable): MoveLimits {
  const { dragAxis, dragMinimumX, dragMaximumX, dragMinimumY, dragMaximumY } = host;
  return {
    x: dragAxis === 'y' ? undefined : [dragMinimumX ?? -Infinity, dragMaximumX ?? Infinity],
    y: dragAxis === 'x' ? undefined : [dragMinimumY ?? -Infinity, dragMaximumY ?? Infinity],
  };
}

export function rectOf(geometry: ItemGeometry): Rect {
  return Object.fromEntries(rectKeys.map((key) => [key, geometry.get(key)])) as unknown as Rect;
}

/** Notes all that a move or a resize starts from. */
export function captureStart(geometry: ItemGeometry): AdjustmentStart {
  geometry.updateLayout();
  const { element, pins } = geometry.node;
  const rect = rectOf(geometry);
  const style = getComputedStyle(element);
  const room = innerSizeOf(boxAround(element) ?? element);
  const [x = 0, y = 0] = style.transformOrigin.split(' ').map(parseFloat);
  const limit = (bound: string, side: 'width' | 'height'): number => {
    const length = style.getPropertyValue(`${bound}-${side}`);
    return parseFloat(length) * (length.endsWith('%') ? room[side] / 100 : 1);
  };
  return {
    rect,
    pins: { ...pins },
    transform: ownLinearTransform(element),
    origin: { x: x / (rect.width || 1), y: y / (rect.height || 1) },
    minimum: perAxis((axis) => limit('min', sideOf[axis]) || units.gu(2, element)),
    maximum: perAxis((axis) => limit('max', sideOf[axis]) || Infinity),
  };
}

export function adjust(
  geometry: ItemGeometry,
  { rect }: AdjustmentStart,
  adjustment: Adjustment,
): void {
  // An item that leaves the page's flow would lose the place and size that the flow gave it.
  const leavesFlow = geometry.node.isInFlow && (adjustment.x ?? adjustment.y) !== undefined;
  for (const key of rectKeys) {
    const value = adjustment[key];
    if (value !== undefined) geometry.set(key, Math.round(value * 1000) / 1000);
    else if (leavesFlow) geometry.set(key, rect[key]);
    // An earlier step of the same drag may have shifted it.
    else if (geometry.node.given[key] !== undefined && isUnanchoredPosition(geometry, key)) {
      geometry.set(key, rect[key]);
    }
  }
}

function isUnanchoredPosition({ node }: ItemGeometry, key: string): boolean {
  return (key === 'x' || key === 'y') && node.pins[key] === 'none';
}

const directions = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

const identity = { a: 1, b: 0, c: 0, d: 1 };

/** Moves or resizes an item for an arrow key, and gives its rectangle if that has changed. */
export function adjustByKey(
  host: Adjustable,
  geometry: ItemGeometry,
  event: KeyboardEvent,
): Rect | undefined {
  const direction = directions.get(event.key);
  const resizes = host.resizable && (event.shiftKey || !host.movable);
  if (!direction || event.defaultPrevented || event.metaKey || !(resizes || host.movable)) {
    return undefined;
  }
  event.preventDefault();
  const step = event.ctrlKey || event.altKey ? 1 : units.gu(1, host);
  const travel = perAxis((axis) => direction[axis] * step);
  const start = captureStart(geometry);
  const edges = perAxis(
    (axis) => Math.abs(direction[axis]) * (start.pins[axis] === 'end' ? -1 : 1),
  );
  // Right and Left mean the width, however the item is rotated.
  const adjustment = resizes
    ? resized({ ...start, transform: identity }, edges, travel)
    : moved(start, travel, moveLimitsOf(host));
  adjust(geometry, start, adjustment);
  updateLayoutAndFireEvents();
  const rect = rectOf(geometry);
  return isSameRect(rect, start.rect) ? undefined : rect;
}
