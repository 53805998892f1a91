import { lineage } from './flat-tree.js';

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
