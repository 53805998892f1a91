import { showInTurn } from '../../overlay/show-in-turn.js';
import type { ToastVariant } from './toast.js';

export interface ToastOptions {
  /** What kind of news it is. */
  variant?: ToastVariant;
  /** Milliseconds until it closes. With 0 it stays, and those after it wait. */
  duration?: number;
  /** The label of a button, such as Undo. */
  actionText?: string;
}

/** Shows a toast once those before it have closed. Resolves as it closes, with whether its button was pressed. */
export function showToast(
  text: string,
  { variant, duration, actionText }: ToastOptions = {},
): Promise<boolean> {
  const toast = Object.assign(document.createElement('u-toast'), {
    variant,
    duration,
    actionText,
    text,
  });
  return showInTurn('toasts', toast, async (opener) => {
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
  });
}
