type Properties = Readonly<Record<string, unknown>>;

const assigned = new WeakMap<Element, Properties>();

/** Sets the properties that have changed. Svelte's own spread would lose the capitals of their names. */
export function assignProperties(element: Element, properties: Properties): void {
  const before = assigned.get(element) ?? {};
  assigned.set(element, properties);
  for (const name of Object.keys({ ...before, ...properties })) {
    if (properties[name] !== before[name]) Reflect.set(element, name, properties[name]);
  }
}
