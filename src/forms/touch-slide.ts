import { bidAlong, type Recognizer } from '../gestures/recognizer.js';

/**
 * Keeps a finger's slide along a range input from becoming a swipe of something around it, and
 * marks the input as `touched` meanwhile, since `:active` ends when a finger moves.
 */
export function touchSlide(input: HTMLInputElement, isVertical: () => boolean): Recognizer {
  let isSliding = false;
  // The browser moves the value, unless a listener further out cancels the touch for its swipe.
  const onTouchMove = (event: Event): void => {
    if (isSliding) event.stopPropagation();
  };
  input.addEventListener('touchmove', onTouchMove, { passive: true });
  return {
    press: ({ pointerType }) =>
      input.classList.toggle('touched', pointerType !== 'mouse') ? {} : undefined,
    bid: (drag) => bidAlong(isVertical() ? 'y' : 'x', drag),
    move(): void {
      isSliding = true;
    },
    release(): void {
      isSliding = false;
      input.classList.remove('touched');
    },
  };
}
