type Updatable = Element & { isUpdatePending?: boolean; performUpdate?: () => void };

/** Has Lit elements render now and not in a microtask, so that they can be measured or focused at once. */
export function finishRendering(element: Updatable): void {
  if (element.isUpdatePending) {
    try {
      element.performUpdate?.();
    } catch (error) {
      reportError(error);
    }
    for (const child of element.shadowRoot?.children ?? []) finishRendering(child);
  }
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    finishRendering(child);
  }
}
