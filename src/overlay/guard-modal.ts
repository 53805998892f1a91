import { focusFirst, tabStops } from '../a11y/tab-stops.js';
import { encloses } from '../dom/flat-tree.js';
import { dismissTopmost, onFrameFocus } from './stack.js';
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

/** Keeps the focus in the panel, and the page behind from scrolling. */
function trapFocusAndScrolling(dialog: HTMLElement, signal: AbortSignal): void {
  dialog.querySelectorAll('[data-tab-guard]').forEach((guard, index) => {
    const wrap = (): void => {
      const stops = tabStops(dialog);
      focusFirst([...(index === 0 ? stops.reverse() : stops), dialog]);
    };
    guard.addEventListener('focus', wrap, { signal });
  });
  const block = (event: Event): void => {
    if (!(event as MouseEvent).ctrlKey) event.preventDefault();
  };
  for (const type of ['mousedown', 'wheel']) {
    dialog.querySelector('[part=scrim]')?.addEventListener(type, block, { signal, passive: false });
  }
}

/**
 * A frame behind a modal dialog can still take the focus, and with it what the user types. One in
 * another process does so when it is told late of the click that opened the dialog.
 */
function reclaimFocusFromFrames(dialog: HTMLElement, signal: AbortSignal): void {
  let lastFocused = dialog;
  const remember = (event: Event): void => {
    lastFocused = event.composedPath()[0] as HTMLElement;
  };
  const reclaim = (frame: Element): void => {
    if (!encloses(dialog, frame)) focusFirst([lastFocused, dialog], { preventScroll: true });
  };
  dialog.addEventListener('focusout', remember, { signal });
  onFrameFocus(dialog.ownerDocument, reclaim, signal);
}

/** Keeps a dialog modal, and the user's input inside it, until the signal. */
export function guardModal(dialog: HTMLDialogElement, signal: AbortSignal): void {
  const onCancel = (event: Event): void => {
    if (event.target !== dialog) return;
    event.preventDefault();
    dismissTopmost(dialog.ownerDocument);
  };
  trapFocusAndScrolling(dialog, signal);
  reclaimFocusFromFrames(dialog, signal);
  ignoreLeftoverInput(dialog, signal);
  // A phone's back gesture makes the browser close the dialog, at times even if `cancel` is cancelled.
  dialog.addEventListener('cancel', onCancel, { signal });
  dialog.addEventListener('close', () => setTopLayerMode(dialog, 'modal'), { signal });
}
