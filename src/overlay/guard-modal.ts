import { focusedElement, focusFirst, tabStops } from '../a11y/tab-stops.js';
import { encloses } from '../dom/flat-tree.js';
import { dismissTopmost, isFrame } from './stack.js';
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
function holdUserIn(dialog: HTMLElement, signal: AbortSignal): void {
  dialog.querySelectorAll('[data-tab-guard]').forEach((guard, index) => {
    const wrap = (): void => {
      const stops = tabStops(dialog);
      focusFirst([...(index === 0 ? stops.reverse() : stops), dialog]);
    };
    guard.addEventListener('focus', wrap, { signal });
  });
  const holdStill = (event: Event): void => {
    if (!(event as MouseEvent).ctrlKey) event.preventDefault();
  };
  for (const type of ['mousedown', 'wheel']) {
    dialog
      .querySelector('[part=scrim]')
      ?.addEventListener(type, holdStill, { signal, passive: false });
  }
}

/**
 * A frame behind a modal dialog can still take the focus, and with it what the user types. One in
 * another process does so when the word of the click that opened the dialog arrives late.
 */
function reclaimFocusFromFrames(dialog: HTMLElement, signal: AbortSignal): void {
  const page = dialog.ownerDocument;
  let lastFocused = dialog;
  const remember = (event: Event): void => {
    lastFocused = event.composedPath()[0] as HTMLElement;
  };
  const reclaim = (): void => {
    const holder = focusedElement(page);
    if (signal.aborted || !isFrame(holder) || encloses(dialog, holder)) return;
    focusFirst([lastFocused, dialog], { preventScroll: true });
  };
  dialog.addEventListener('focusout', remember, { signal });
  // The focus is still on its way to the frame while the window hears of it.
  page.defaultView?.addEventListener('blur', () => setTimeout(reclaim), { signal });
}

/** The browser closes a modal dialog by itself for a phone's back gesture, and may insist. */
export function guardModal(dialog: HTMLDialogElement, signal: AbortSignal): void {
  const onCancel = (event: Event): void => {
    if (event.target !== dialog) return;
    event.preventDefault();
    dismissTopmost(dialog.ownerDocument);
  };
  holdUserIn(dialog, signal);
  reclaimFocusFromFrames(dialog, signal);
  ignoreLeftoverInput(dialog, signal);
  dialog.addEventListener('cancel', onCancel, { signal });
  dialog.addEventListener('close', () => setTopLayerMode(dialog, 'modal'), { signal });
}
