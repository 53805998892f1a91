import type { ReactiveElement } from '@lit/reactive-element';
import { addLiveRegion } from '../a11y/live-region.js';
import { textOf } from './option-data.js';

/**
 * An older browser cannot point from a control to an option in another tree. There the control's
 * `ariaActiveDescendantElement` is a plain property, and a live region says what it holds.
 */
export function sayActiveOption(host: ReactiveElement): void {
  let region: HTMLElement | undefined;
  const say = (): void => {
    const option = host.renderRoot.querySelector('[part~=control]')?.ariaActiveDescendantElement;
    const text = option ? textOf(option) : '';
    if (text) region ??= addLiveRegion(host.renderRoot as Element);
    if (region && region.textContent !== text) region.textContent = text;
  };
  host.addController({
    hostUpdated(): void {
      // The host sets the property after its controllers have run.
      if (!('ariaActiveDescendantElement' in Element.prototype)) queueMicrotask(say);
    },
  });
}
