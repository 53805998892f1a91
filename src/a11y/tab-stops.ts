import { flatDescendants } from '../dom/flat-tree.js';

/** The element that has the focus, inside any shadow roots. None if it rests on the body. */
export function focusedElement(page: Document): HTMLElement | undefined {
  let focused = page.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== page.body ? (focused as HTMLElement) : undefined;
}

/** Focuses the first element that will take the focus, and says whether one did. */
export function focusFirst(elements: readonly HTMLElement[], options?: FocusOptions): boolean {
  return elements.some((element) => {
    const before = focusedElement(element.ownerDocument);
    element.focus(options);
    return before === element || focusedElement(element.ownerDocument) !== before;
  });
}

function hasTabStopsInside(element: HTMLElement): boolean {
  return !element.inert && !(element.shadowRoot && element.getAttribute('tabindex') === '-1');
}

function isTabStop(element: HTMLElement): boolean {
  const isEditor = element.isContentEditable && element.hasAttribute('contenteditable');
  const isGuard = element.hasAttribute('data-tab-guard');
  return (element.tabIndex >= 0 || isEditor) && !isGuard && element.checkVisibility();
}

/** What Tab may visit inside an element, in order. Some, if disabled, will refuse the focus. */
export function tabStops(root: Element): HTMLElement[] {
  return flatDescendants(root, hasTabStopsInside).filter(isTabStop);
}

/**
 * Moves the focus into an element: to what has `autofocus`, or else to the first tab stop. A button
 * that destroys something comes last, so that a stray Enter does no harm.
 */
export function focusInside(root: HTMLElement): void {
  const autofocused = flatDescendants(root, () => true).filter((element) => element.autofocus);
  const stops = tabStops(root);
  const safe = stops.filter((stop) => !stop.matches('[part=control].negative'));
  focusFirst([...autofocused, ...safe, ...stops, root]);
}
