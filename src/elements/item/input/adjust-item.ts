import { units } from '../../../dom/units.js';
import { perAxis } from '../../../util/point.js';
import { rectKeys, sideOf, type Rect } from '../geometry.js';
import type { ItemGeometry } from '../layout/item-geometry.js';
import { ownDistortion } from '../layout/mapping.js';
import { boxAround, roomIn } from '../layout/measure.js';
import type { Adjustment, Grasp } from './adjust-rect.js';

export function rectOf(geometry: ItemGeometry): Rect {
  return Object.fromEntries(rectKeys.map((key) => [key, geometry.get(key)])) as unknown as Rect;
}

/** Notes all that a move or a resize starts from. */
export function grasp(geometry: ItemGeometry): Grasp {
  geometry.settle();
  const { element, pins } = geometry.placement;
  const rect = rectOf(geometry);
  const style = getComputedStyle(element);
  const room = roomIn(boxAround(element) ?? element);
  const [x = 0, y = 0] = style.transformOrigin.split(' ').map(parseFloat);
  const limit = (bound: string, side: 'width' | 'height'): number => {
    const length = style.getPropertyValue(`${bound}-${side}`);
    return parseFloat(length) * (length.endsWith('%') ? room[side] / 100 : 1);
  };
  return {
    rect,
    pins: { ...pins },
    transform: ownDistortion(element),
    origin: { x: x / (rect.width || 1), y: y / (rect.height || 1) },
    minimum: perAxis((axis) => limit('min', sideOf[axis]) || units.gu(2, element)),
    maximum: perAxis((axis) => limit('max', sideOf[axis]) || Infinity),
  };
}

export function adjust(geometry: ItemGeometry, { rect }: Grasp, adjustment: Adjustment): void {
  // An item that leaves the page's flow would lose the place and size that the flow gave it.
  const leavesFlow = geometry.placement.isInFlow && (adjustment.x ?? adjustment.y) !== undefined;
  for (const key of rectKeys) {
    const value = adjustment[key];
    if (value !== undefined) geometry.set(key, Math.round(value * 1000) / 1000);
    else if (leavesFlow) geometry.set(key, rect[key]);
    // An earlier step of the same drag may have shifted it.
    else if (geometry.placement.given[key] !== undefined && isLoose(geometry, key)) {
      geometry.set(key, rect[key]);
    }
  }
}

function isLoose({ placement }: ItemGeometry, key: string): boolean {
  return (key === 'x' || key === 'y') && placement.pins[key] === 'none';
}
