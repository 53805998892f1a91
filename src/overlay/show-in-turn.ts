import { likelyOpener } from '../a11y/return-point.js';
import { isRightToLeft } from '../dom/flat-tree.js';
import { languageOf } from '../i18n/words-controller.js';
import { sharedState } from '../util/shared-state.js';

/**
 * Adds an overlay that a script has made to the page, once those before it in its queue are done,
 * and calls `show`. The overlay takes its opener's language and direction at once.
 */
export function showInTurn<Result>(
  queueName: string,
  overlay: HTMLElement,
  show: (opener: HTMLElement | undefined) => Promise<Result>,
): Promise<Result> {
  const opener = likelyOpener(document);
  const context = opener ?? document.documentElement;
  overlay.lang = languageOf(context);
  overlay.dir = isRightToLeft(context) ? 'rtl' : 'ltr';

  const queue = sharedState<{ last: Promise<unknown> }>(queueName, { last: Promise.resolve() });
  const result = queue.last.then(() => {
    // A script in the head runs before there is a body.
    (document.querySelector('body') ?? document.documentElement).append(overlay);
    return show(opener);
  });
  queue.last = Promise.allSettled([result]);
  return result;
}
