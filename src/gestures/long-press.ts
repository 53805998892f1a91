import { addRecognizer } from './arbiter.js';
import type { Bid, PressResponse } from './recognizer.js';
import { suppressClick } from './suppress-click.js';

export const holdTime = 500;

/** Presses that an element is already timing, so that only the innermost reports a long press. */
export const takenPresses = new WeakSet<Event>();

/** The lifted finger would otherwise click, and take the focus from what has just opened. */
export function suppressRelease(view: Window): void {
  const listening = new AbortController();
  const options = { capture: true, passive: false, signal: listening.signal };
  view.addEventListener('pointerup', (release) => suppressClick(view, release), options);
  view.addEventListener('pointerdown', () => listening.abort(), options);
  view.addEventListener(
    'touchend',
    (event) => {
      if (event.cancelable) event.preventDefault();
      listening.abort();
    },
    options,
  );
}

/** Calls back when a press that is wanted rests on an element, until the signal. No click follows. */
export function onLongPress(
  element: HTMLElement,
  isWanted: (press: PointerEvent) => boolean,
  callback: (press: PointerEvent, target: Element) => void,
  signal: AbortSignal,
): void {
  let timeout: ReturnType<typeof setTimeout> | undefined;
  const cancel = (): void => clearTimeout(timeout);
  const withdraw = addRecognizer(element, {
    press(event): PressResponse | undefined {
      if (takenPresses.has(event) || !isWanted(event)) return undefined;
      takenPresses.add(event);
      const target = event.target as Element;
      timeout = setTimeout(() => {
        suppressRelease(element.ownerDocument.defaultView ?? window);
        callback(event, target);
      }, holdTime);
      return {};
    },
    bid(): Bid {
      cancel();
      return 'none';
    },
    move: cancel,
    release: cancel,
  });
  signal.addEventListener('abort', () => {
    cancel();
    withdraw();
  });
}
