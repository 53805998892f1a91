/**
 * Ubuntu's corner is close to `superellipse(2.2)`, reaching this many times as far along each side
 * as the circle that cuts off the same area. It shrinks where two would meet.
 */
export const cornerReach = 1.88;
export const cornerCurve = 'superellipse(2.2)';

/** The radius of that circle for the largest corners that fit a box. */
export function largestRadius(width: number, height: number): number {
  return Math.min(width, height) / 2 / cornerReach;
}
