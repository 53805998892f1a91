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
