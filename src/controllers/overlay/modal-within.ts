import { flatDescendants } from '../../core/flat-tree.js';

/**
 * Says whether a modal dialog is open inside an element, and calls back once it has closed. A layout
 * waits for that before it hides the element, which would take the dialog away from the user.
 */
export function awaitModalWithin(element: Element, onClosed: () => void): boolean {
  const modal = flatDescendants(element, () => true).find((each) => each.matches('dialog:modal'));
  modal?.addEventListener('close', onClosed, { once: true });
  return !!modal;
}
