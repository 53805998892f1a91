import { setLengths } from '../dom/measure.js';

/** What can be seen of the window, in an element's own pixels, which `zoom` changes. */
export function visibleArea(
  element: HTMLElement,
): Record<'left' | 'top' | 'width' | 'height', number> {
  const viewport = element.ownerDocument.defaultView?.visualViewport;
  const { offsetLeft = 0, offsetTop = 0, width = 0, height = 0 } = viewport ?? {};
  const zoom = element.currentCSSZoom || 1;
  return {
    left: offsetLeft / zoom,
    top: offsetTop / zoom,
    width: width / zoom,
    height: height / zoom,
  };
}

/** Keeps a surface over what can be seen: pinching and the on-screen keyboard both shrink that. */
export function coverViewport(surface: HTMLElement, signal?: AbortSignal): void {
  const viewport = surface.ownerDocument.defaultView?.visualViewport;
  const cover = (): void => setLengths(surface, visibleArea(surface));
  cover();
  if (!signal) return;
  for (const type of ['resize', 'scroll']) viewport?.addEventListener(type, cover, { signal });
}
