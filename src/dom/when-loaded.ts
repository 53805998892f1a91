/** Runs `action` once the element's page has loaded, so that no later markup or script is missed. */
export function whenLoaded({ ownerDocument }: Element, action: () => void): void {
  if (ownerDocument.readyState === 'complete') action();
  else ownerDocument.defaultView?.addEventListener('load', action, { once: true });
}
