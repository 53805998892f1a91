import { dismissTopmost } from './stack.js';
import { setTopLayerMode } from './top-layer.js';

/** The browser closes a modal dialog by itself for a phone's back gesture, and may insist. */
export function guardModal(dialog: HTMLDialogElement, signal: AbortSignal): void {
  const onCancel = (event: Event): void => {
    if (event.target !== dialog) return;
    event.preventDefault();
    dismissTopmost(dialog.ownerDocument);
  };
  dialog.addEventListener('cancel', onCancel, { signal });
  dialog.addEventListener('close', () => setTopLayerMode(dialog, 'modal'), { signal });
}
