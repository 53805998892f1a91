import { focusedElement } from '../a11y/tab-stops.js';
import { encloses, isElement } from '../dom/flat-tree.js';

/** Where an overlay is being opened from. Safari does not focus a button that is clicked. */
export function likelyOpener(page: Document): HTMLElement | undefined {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- show() is not given the event
  const target = page.defaultView?.event?.target;
  return focusedElement(page) ?? (isElement(target) && target !== page.body ? target : undefined);
}

/** Whether the focus is in a surface, or was taken by it and then dropped by a click on nothing. */
export function holdsFocus(surface: Element, tookFocus: boolean, source?: Element): boolean {
  const focused = focusedElement(surface.ownerDocument);
  return encloses(surface, focused) || (tookFocus && (!focused || encloses(focused, source)));
}
