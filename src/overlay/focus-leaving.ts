/**
 * Calls back once the focus has gone from an element to another. Closing an overlay any earlier,
 * while nothing has the focus, would bring the focus back.
 */
export function onFocusMovedAway(host: HTMLElement, action: () => void): void {
  host.addEventListener('focusout', ({ relatedTarget: next }) => {
    if (!host.contains(next as Node | null))
      next?.addEventListener('focusin', action, { once: true });
  });
}
