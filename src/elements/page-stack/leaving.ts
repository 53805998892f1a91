import { emit } from '../../core/emit.js';
import type { Entry } from './entries.js';

interface Pages {
  readonly entries: readonly Entry[];
}

/**
 * Asks each page that is about to come off a stack, topmost first. One that refuses may change its
 * mind later. Those beneath it are then asked, and `proceed` is called if they all agree.
 */
export function mayLeave(pages: Pages, leaving: readonly Entry[], proceed: () => void): boolean {
  const options = { bubbles: true, cancelable: true };
  return leaving.toReversed().every((entry) => {
    const goOn = (): void => {
      const { entries } = pages;
      // The page may have left meanwhile, as when the user pressed Back twice and was asked twice.
      if (!entries.includes(entry)) return;
      const beneath = leaving.slice(0, leaving.indexOf(entry));
      const unasked = beneath.filter((each) => entries.includes(each));
      if (mayLeave(pages, unasked, proceed)) proceed();
    };
    return emit(entry.page, 'u-leaving', { proceed: goOn }, options);
  });
}
