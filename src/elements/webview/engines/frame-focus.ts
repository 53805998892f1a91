/** In milliseconds. A page that cancels the press never takes the focus. */
const patience = 150;

export function holdsFocus(container: HTMLElement): boolean {
  return container.contains((container.getRootNode() as ShadowRoot).activeElement);
}

/** The word of a click from a page in another process can overtake the focus that the click gave it. */
export async function focusArrival(container: HTMLElement): Promise<void> {
  if (holdsFocus(container)) return;
  const signal = AbortSignal.timeout(patience);
  await new Promise((resolve) => {
    signal.addEventListener('abort', resolve);
    container.ownerDocument.defaultView?.addEventListener('blur', resolve, { signal });
  });
}
