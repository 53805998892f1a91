import { flatDescendants } from '../dom/flat-tree.js';

/** A drawer belongs to its layout, and goes with it. */
function isModalDialog(element: Element): boolean {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.matches('dialog:modal') && host?.localName !== 'u-drawer';
}

/**
 * Says whether a modal dialog is open inside an element, and calls back once it has closed. A layout
 * waits for that before it hides the element, which would take the dialog away from the user.
 */
export function awaitModalWithin(element: Element, onClosed: () => void): boolean {
  const modal = flatDescendants(element, () => true).find(isModalDialog);
  modal?.addEventListener('close', onClosed, { once: true });
  return !!modal;
}
