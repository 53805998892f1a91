/** How many pixels of the window one of an element's own covers, under transforms and zoom. */
export function scaleOf(element: HTMLElement): { x: number; y: number } {
  const { width, height } = element.getBoundingClientRect();
  // The layout size is rounded, so a difference under a pixel is no scale.
  const ratio = (shown: number, laidOut: number): number =>
    Math.abs(shown - laidOut) < 1 || !shown || !laidOut ? 1 : shown / laidOut;
  return { x: ratio(width, element.offsetWidth), y: ratio(height, element.offsetHeight) };
}
