/** Keeps a surface over what can be seen: pinching and the on-screen keyboard both shrink that. */
export function coverViewport(surface: HTMLElement, signal?: AbortSignal): void {
  const viewport = surface.ownerDocument.defaultView?.visualViewport;
  if (!viewport) return;
  const cover = (): void => {
    const { offsetLeft: left, offsetTop: top, width, height } = viewport;
    setLengths(surface, { left, top, width, height });
  };
  cover();
  if (!signal) return;
  for (const type of ['resize', 'scroll']) viewport.addEventListener(type, cover, { signal });
}

/** Sets CSS lengths from pixels of the window, which `zoom` makes larger or smaller. */
export function setLengths(
  element: HTMLElement,
  lengths: Record<string, number | undefined>,
): void {
  const zoom = element.currentCSSZoom || 1;
  for (const [name, length] of Object.entries(lengths)) {
    element.style.setProperty(name, length === undefined ? '' : `${length / zoom}px`);
  }
}
