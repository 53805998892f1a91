import type { Point } from '../util/point.js';

/** In pixels, for a wheel that counts in lines or pages. */
const step = 40;

/** How far a turn of the wheel asks to go. Not every browser turns it sideways for Shift. */
export function wheelDistance(event: WheelEvent): Point {
  const scale = event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : step;
  const [x, y] = [event.deltaX * scale, event.deltaY * scale];
  return event.shiftKey && x === 0 ? { x: y, y: 0 } : { x, y };
}
