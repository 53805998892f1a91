// The tree as it is drawn: through slots and shadow roots.

export function flatParent(element: Element): Element | undefined {
  const root = element.parentNode as Partial<ShadowRoot> | null;
  return element.assignedSlot ?? element.parentElement ?? root?.host;
}

/** An element and its ancestors, innermost first. */
export function lineage(element: Element | null | undefined): Element[] {
  const nodes = [];
  for (let node = element; node; node = flatParent(node)) nodes.push(node);
  return nodes;
}

export function encloses(outer: Element, inner: Element | null | undefined): boolean {
  return lineage(inner).includes(outer);
}

export function flatChildren(node: Node): Node[] {
  const { shadowRoot, localName } = node as Partial<Element>;
  const assigned = localName === 'slot' ? (node as HTMLSlotElement).assignedNodes() : [];
  return assigned.length > 0 ? assigned : [...(shadowRoot ?? node).childNodes];
}

/** The elements under `root`, in order. `enters` says whether to look inside one. */
export function flatDescendants(
  root: Element,
  enters: (element: HTMLElement) => boolean,
): HTMLElement[] {
  return flatChildren(root)
    .filter(isElement)
    .flatMap((child) => (enters(child) ? [child, ...flatDescendants(child, enters)] : child));
}

export function flatText(node: Node): string {
  return node.nodeType === Node.TEXT_NODE
    ? (node.nodeValue ?? '')
    : flatChildren(node).map(flatText).join('');
}

/** Not `instanceof`, which fails for an element of another window. */
export function isElement(value: unknown): value is HTMLElement {
  return (value as Partial<Node> | null | undefined)?.nodeType === 1;
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** Whether an element is drawn, or would be if it had a box, and is not inert. */
export function isOnShow(element: Element): boolean {
  const nodes = lineage(element) as HTMLElement[];
  const isLeftOut = (node: HTMLElement): boolean =>
    node.inert || (!!node.parentElement?.shadowRoot && !node.assignedSlot);
  if (nodes.some(isLeftOut)) return false;
  const box = nodes.find((node) => getComputedStyle(node).display !== 'contents');
  return !!box?.checkVisibility({ visibilityProperty: true });
}

/** Observes an attribute such as `lang` in every tree that an element can inherit it from. */
export function observeInherited(
  observer: MutationObserver,
  element: Element,
  attribute: string,
): void {
  for (const root of new Set(lineage(element).map((node) => node.getRootNode()))) {
    observer.observe(root, { subtree: true, attributeFilter: [attribute] });
  }
}
