/** How many pixels of the window one of an element's own covers, under transforms and zoom. */
export function scaleOf(element: HTMLElement): { x: number; y: number } {
  const { width, height } = element.getBoundingClientRect();
  // The layout size is rounded, so a difference under a pixel is no scale.
  const ratio = (shown: number, laidOut: number): number =>
    Math.abs(shown - laidOut) < 1 || !shown || !laidOut ? 1 : shown / laidOut;
  return { x: ratio(width, element.offsetWidth), y: ratio(height, element.offsetHeight) };
}

/** The room inside an element's padding, in its own pixels. Undefined while it has no box. */
export function contentSize(element: Element, side: 'width' | 'height'): number | undefined {
  if (!element.checkVisibility()) return undefined;
  const style = getComputedStyle(element);
  const [outer, paddings] =
    side === 'width'
      ? [element.clientWidth, [style.paddingLeft, style.paddingRight]]
      : [element.clientHeight, [style.paddingTop, style.paddingBottom]];
  return paddings.reduce((size, padding) => size - (parseFloat(padding) || 0), outer);
}

/** Sets inline styles in pixels, and removes those that are undefined. */
export function setLengths(
  { style }: HTMLElement,
  pixels: Record<string, number | undefined>,
): void {
  for (const [name, length] of Object.entries(pixels)) {
    style.setProperty(name, length === undefined ? '' : `${length}px`);
  }
}
