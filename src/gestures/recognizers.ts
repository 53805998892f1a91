import type { Recognizer } from './recognizer.js';

export const recognizers = new WeakMap<EventTarget, Set<Recognizer>>();

/**
 * Has a recognizer compete in the gestures that the arbiter sees anyway, because something around the
 * element has one too. That needs none of the arbiter's code.
 */
export function joinGestures(element: HTMLElement, recognizer: Recognizer): void {
  recognizers.set(element, (recognizers.get(element) ?? new Set<Recognizer>()).add(recognizer));
}
