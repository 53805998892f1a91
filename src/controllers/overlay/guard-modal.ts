import { dismissTopmost } from './stack.js';
import { setTopLayerMode } from './top-layer.js';

/** A held Enter, or the second half of a double click, was meant for whatever came before. */
function ignoreLeftoverInput(dialog: HTMLElement, signal: AbortSignal): void {
  const options = { capture: true, signal };
  let sawFreshInput = false;
  const check = (event: Event, isFresh: boolean): void => {
    sawFreshInput ||= isFresh;
    if (sawFreshInput) return;
    event.preventDefault();
    event.stopPropagation();
  };
  dialog.addEventListener('click', (event) => check(event, event.detail <= 1), options);
  dialog.addEventListener('keydown', (event) => check(event, !event.repeat), options);
}

/** The browser closes a modal dialog by itself for a phone's back gesture, and may insist. */
export function guardModal(dialog: HTMLDialogElement, signal: AbortSignal): void {
  const onCancel = (event: Event): void => {
    if (event.target !== dialog) return;
    event.preventDefault();
    dismissTopmost(dialog.ownerDocument);
  };
  ignoreLeftoverInput(dialog, signal);
  dialog.addEventListener('cancel', onCancel, { signal });
  dialog.addEventListener('close', () => setTopLayerMode(dialog, 'modal'), { signal });
}
