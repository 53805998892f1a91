import { bidAlong } from '../gestures/recognizer.js';
import { joinGestures } from '../gestures/recognizers.js';

/**
 * Keeps a finger's slide along a range input from becoming a swipe of something around it, and
 * marks the input as `touched` meanwhile, since `:active` ends when a finger moves.
 */
export function guardTouchSlide(input: HTMLInputElement, isVertical: () => boolean): void {
  let isSliding = false;
  // The browser moves the value, unless a listener further out cancels the touch for its swipe.
  const onTouchMove = (event: Event): void => {
    if (isSliding) event.stopPropagation();
  };
  input.addEventListener('touchmove', onTouchMove, { passive: true });
  for (const type of ['pointerdown', 'pointerup', 'pointercancel'] as const) {
    input.addEventListener(type, ({ pointerType, isTrusted }) => {
      // The arbiter makes up a cancel even when the slide wins.
      if (isTrusted)
        input.classList.toggle('touched', type === 'pointerdown' && pointerType !== 'mouse');
    });
  }
  joinGestures(input, {
    press: ({ pointerType }) => (pointerType === 'mouse' ? undefined : {}),
    bid: (drag) => bidAlong(isVertical() ? 'y' : 'x', drag),
    move(): void {
      isSliding = true;
    },
    release(): void {
      isSliding = false;
      input.classList.remove('touched');
    },
  });
}
