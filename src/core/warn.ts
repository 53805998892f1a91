const warningsGiven = new WeakMap<Element, Set<string>>();

/** Warns once for each element and message, because frameworks assign a value on every render. */
export function warn(element: Element, message: string): void {
  const given = warningsGiven.get(element) ?? new Set<string>();
  if (given.has(message)) return;
  warningsGiven.set(element, given.add(message));
  console.warn(`<${element.localName}>: ${message}`);
}

/** Shows a value in a message. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return Object(value) === value ? `that ${typeof value}` : String(value);
}
