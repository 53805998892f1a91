export type AttributeValues = Record<string, string | number | boolean | null | undefined>;

/** What has been lent to each element, by name. */
export const lentAttributes = new WeakMap<Element, Map<string, string>>();

/**
 * Sets attributes on an element that may be the page's. It changes or removes only those that it
 * set itself, so the page's own outrank them. False, null and undefined mean no attribute.
 */
export function lendAttributes(element: Element, values: AttributeValues): void {
  const lent = lentAttributes.get(element) ?? new Map<string, string>();
  for (const name in values) {
    const value = values[name] ?? false;
    if (value === false && !lent.has(name)) continue;
    const current = element.getAttribute(name);
    if (current !== null && current !== lent.get(name)) continue;
    if (value === false) {
      lent.delete(name);
      element.removeAttribute(name);
    } else {
      const text = value === true ? '' : String(value);
      lentAttributes.set(element, lent.set(name, text));
      if (text !== current) element.setAttribute(name, text);
    }
  }
}
