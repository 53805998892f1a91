import { units } from '../../../dom/units.js';
import { perAxis, type Point } from '../../../util/point.js';
import { isSameRect, type Rect } from '../geometry.js';
import type { ItemGeometry } from '../layout/item-geometry.js';
import { updateScene } from '../layout/scheduler.js';
import { moved, resized } from './adjust-rect.js';
import { adjust, grasp, rectOf } from './adjust-item.js';
import type { Adjustable } from './item-drag.js';

const directions = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

const unturned = { a: 1, b: 0, c: 0, d: 1 };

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
  const start = grasp(geometry);
  const edges = perAxis(
    (axis) => Math.abs(direction[axis]) * (start.pins[axis] === 'end' ? -1 : 1),
  );
  // Right and Left mean the width, however the item is turned.
  const adjustment = resizes
    ? resized({ ...start, transform: unturned }, edges, travel)
    : moved(start, travel);
  adjust(geometry, start, adjustment);
  updateScene();
  const rect = rectOf(geometry);
  return isSameRect(rect, start.rect) ? undefined : rect;
}
