import { flatDescendants } from '../dom/flat-tree.js';

type TopLayerMode = 'modal' | 'popover' | 'none';

/** Puts a `popover` element into the top layer or takes it out. Only a `<dialog>` can be modal. */
export function setTopLayerMode(
  surface: HTMLElement,
  mode: TopLayerMode,
  source?: HTMLElement,
): void {
  const dialog = surface as HTMLDialogElement;
  if (mode !== 'popover' && surface.matches(':popover-open')) surface.hidePopover();
  // A modal dialog that was moved is still open, but no longer modal.
  if (dialog.open && !(mode === 'modal' && dialog.matches(':modal'))) dialog.close();

  if (mode === 'modal' && !dialog.open) dialog.showModal();
  // The source puts the surface after it in the tab order.
  if (mode === 'popover' && !surface.matches(':popover-open')) surface.showPopover({ source });
}

/** A drawer does not count: it is part of the layout around it, and may be hidden with that. */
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
