/**
 * Sets an attribute on an element that is the page's, unless the page has set it, and takes it
 * back at the signal. Gives a function that changes its value meanwhile.
 */
export function lendAttribute(
  element: Element,
  name: string,
  signal: AbortSignal,
): (value: string | null) => void {
  let lent: string | null = null;
  const set = (value: string | null): void => {
    const current = element.getAttribute(name);
    if (current !== null && current !== lent) return;
    lent = value;
    if (value === null) element.removeAttribute(name);
    else if (value !== current) element.setAttribute(name, value);
  };
  signal.addEventListener('abort', () => set(null));
  return set;
}
