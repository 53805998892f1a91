/** Elements in the top layer lie over their ancestors, not in them. */
export function isInTopLayer(node: EventTarget): boolean {
  return (node as Partial<Element>).matches?.(':modal, :popover-open') ?? false;
}

/** The elements that an event passes on its way from its target out to `ancestor`. */
export function elementsWithin(event: Event, ancestor: Element): Element[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(ancestor)).filter((node): node is Element => 'matches' in node);
}
