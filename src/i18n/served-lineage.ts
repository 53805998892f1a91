/** How Lit's server links its stand-ins for elements, which have no parent nodes. */
interface Served extends Partial<Element> {
  readonly __eventTargetParent?: Served;
  readonly __host?: Served;
}

/** An element and the custom elements around it, innermost first, as Lit renders them on a server. */
export function servedLineage(element: Element): Element[] {
  const nodes: Element[] = [];
  let node: Served | undefined = element;
  while (node) {
    nodes.push(node as Element);
    // An event's own path would not do: it skips a host that has not been connected.
    node = node.__eventTargetParent?.getAttribute ? node.__eventTargetParent : node.__host;
  }
  return nodes;
}
