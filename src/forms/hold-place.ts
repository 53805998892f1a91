import type { ReactiveElement } from '@lit/reactive-element';

/** In milliseconds, in case the end of a press is never heard of. */
const longestHold = 5000;

/** An animation changes the margin, since the `style` attribute is the page's. */
function holdUntilRelease(field: HTMLElement, growth: number): void {
  const frame = { marginBottom: `${-growth}px` };
  const hold = field.animate([frame, frame], { duration: longestHold, composite: 'add' });
  // The click comes straight after.
  const release = (): void => void setTimeout(() => hold.cancel());
  field.ownerDocument.addEventListener('mouseup', release, { capture: true, once: true });
}

/**
 * A field may change its height as the user leaves it, for a message or a chip. If they leave by pressing a
 * button below, that would slide from under the pointer and miss its click. This keeps it still meanwhile.
 */
export function holdPlaceDuringPress(field: ReactiveElement): void {
  let heightAtPress: number | undefined;
  const onPress = (): void => {
    heightAtPress = field.offsetHeight;
    setTimeout(() => (heightAtPress = undefined));
  };
  const start = (): void => field.ownerDocument.addEventListener('mousedown', onPress, true);
  const stop = (): void => field.ownerDocument.removeEventListener('mousedown', onPress, true);
  field.addController({ hostDisconnected: stop });
  field.addEventListener('focusin', start);
  field.addEventListener('focusout', () => {
    stop();
    const growth = heightAtPress === undefined ? 0 : field.offsetHeight - heightAtPress;
    if (growth) holdUntilRelease(field, growth);
  });
  if (field.hasUpdated && field.matches(':focus-within')) start();
}
