const reported = new WeakMap<Element, Set<string>>();

/** Reports what one of the application's functions threw, once however often the row is drawn. */
export function reportThrown(list: Element, name: string, index: number, error: unknown): void {
  const known = reported.get(list) ?? new Set<string>();
  const cause = String(error);
  if (known.has(name + cause)) return;
  reported.set(list, known.add(name + cause));
  console.warn(`<${list.localName}>: ${name} threw for row ${index}: ${cause}`, error);
}
