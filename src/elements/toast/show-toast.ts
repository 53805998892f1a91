import { likelyOpener } from '../../a11y/return-point.js';
import { isRightToLeft } from '../../dom/flat-tree.js';
import { languageOf } from '../../i18n/words-controller.js';
import { sharedState } from '../../util/shared-state.js';
import type { ToastVariant } from './toast.js';

export interface ToastOptions {
  /** What kind of news it is. */
  variant?: ToastVariant;
  /** Milliseconds until it closes. With 0 it stays, and those after it wait. */
  duration?: number;
  /** The label of a button, such as Undo. */
  actionText?: string;
}

const queue = sharedState<{ last: Promise<unknown> }>('toasts', { last: Promise.resolve() });

/** Shows a toast once those before it have closed. Resolves as it closes, with whether its button was pressed. */
export function showToast(
  text: string,
  { variant, duration, actionText }: ToastOptions = {},
): Promise<boolean> {
  const opener = likelyOpener(document);
  const context = opener ?? document.documentElement;
  const toast = Object.assign(document.createElement('u-toast'), {
    variant,
    duration,
    actionText,
    text,
    lang: languageOf(context),
    dir: isRightToLeft(context) ? 'rtl' : 'ltr',
  });

  async function show(): Promise<boolean> {
    // A script in the head runs before there is a body.
    (document.querySelector('body') ?? document.documentElement).append(toast);
    // Screen readers notice a change only in a region that was there before.
    await toast.updateComplete;
    await new Promise((resolve) => setTimeout(resolve));
    const wasPressed = await new Promise<boolean>((resolve) => {
      let isTriggered = false;
      toast.addEventListener('u-triggered', () => (isTriggered = true));
      toast.addEventListener('u-closed', () => queueMicrotask(() => resolve(isTriggered)));
      toast.showFrom(opener);
    });
    toast.remove();
    return wasPressed;
  }

  const result = queue.last.then(show);
  queue.last = Promise.allSettled([result]);
  return result;
}
