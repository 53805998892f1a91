import { isInTopLayer } from '../dom/event-path.js';
import { Gesture, type Contender } from './gesture.js';
import type { Recognizer } from './recognizer.js';
import { joinGestures, recognizers } from './recognizers.js';
import { isReplayed } from './withheld-press.js';

const seenPresses = new WeakSet<Event>();
let current: Gesture | undefined;

function onPress(event: PointerEvent): void {
  if (seenPresses.has(event) || isReplayed(event) || event.button !== 0) return;
  seenPresses.add(event);
  // A second finger is not a second gesture; a new first one means that a release was missed.
  if (current && !event.isPrimary) return;
  current?.cancel();

  const contenders: Contender[] = [];
  for (const element of event.composedPath()) {
    for (const recognizer of recognizers.get(element) ?? []) {
      if (contenders.some(({ response }) => response.claim)) break;
      const response = recognizer.press(event);
      if (!response) continue;
      const contender = { element: element as HTMLElement, recognizer, response };
      if (response.first) contenders.unshift(contender);
      else contenders.push(contender);
    }
    if (isInTopLayer(element)) break;
  }
  current =
    contenders.length > 0 ? new Gesture(event, contenders, () => (current = undefined)) : undefined;
}

/**
 * Registers a recognizer for presses on an element. The arbiter gives each gesture one owner, and
 * sees that a drag never ends in a click. Gives a function that removes the recognizer.
 */
export function addRecognizer(element: HTMLElement, recognizer: Recognizer): () => void {
  joinGestures(element, recognizer);
  element.addEventListener('pointerdown', onPress, { capture: true });
  return () => {
    recognizers.get(element)?.delete(recognizer);
  };
}
