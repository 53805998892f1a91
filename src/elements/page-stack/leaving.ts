import { emit } from '../../core/emit.js';
import type { Entry } from './entries.js';

/** Asks each page that is about to come off a stack, topmost first. One that refuses may call `proceed` later. */
export function mayLeave(entries: readonly Entry[], proceed: () => void): boolean {
  const options = { bubbles: true, cancelable: true };
  return entries.toReversed().every(({ page }) => emit(page, 'u-leaving', { proceed }, options));
}

declare global {
  interface HTMLElementEventMap {
    'u-leaving': CustomEvent<{ proceed: () => void }>;
  }
}
