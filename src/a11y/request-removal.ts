import { emit } from '../core/emit.js';
import { encloses, lineage } from '../dom/flat-tree.js';
import { focusedElement, focusFirst, tabStops } from './tab-stops.js';

/** The nearest tab stops outside an element: those after it, and then those before. */
function stopsAround(element: Element): HTMLElement[] {
  for (const around of lineage(element)) {
    const stops = tabStops(around);
    const position = stops.findIndex((stop) => encloses(element, stop));
    const others = [...stops.slice(position), ...stops.slice(0, position).reverse()].filter(
      (stop) => !encloses(element, stop) && !stop.matches(':disabled'),
    );
    if (others.length > 0) return others;
  }
  return [];
}

/** Asks the page to remove an element, hides it unless the page objects, and passes its focus on. */
export function requestRemoval(element: HTMLElement): void {
  const page = element.ownerDocument;
  const heirs = encloses(element, focusedElement(page)) ? stopsAround(element) : [];
  if (
    emit(element, 'u-remove-requested', null, { bubbles: true, cancelable: true }) &&
    element.isConnected
  ) {
    element.hidden = true;
  }

  const passFocus = (): void => {
    const focused = focusedElement(page);
    if (!element.checkVisibility() && (!focused || encloses(element, focused))) focusFirst(heirs);
  };
  passFocus();
  // A framework removes it a moment later.
  requestAnimationFrame(passFocus);
}

declare global {
  interface HTMLElementEventMap {
    'u-remove-requested': CustomEvent<null>;
  }
}
