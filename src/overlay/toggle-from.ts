import type { ReactiveController } from '@lit/reactive-element';
import { keepAttributes } from '../dom/keep-attributes.js';
import { sendsCommands } from './invokers.js';
import type { OverlayHost } from './overlay-controller.js';

interface ToggleOptions {
  readonly role: 'dialog' | 'menu';
  readonly open: () => void;
  readonly close: () => void;
  readonly signal: AbortSignal;
}

/** Makes a click on an element open and close an overlay, and tells assistive technology so. */
export function toggleFrom(
  control: HTMLElement,
  host: OverlayHost,
  { role, open, close, signal }: ToggleOptions,
): void {
  const onClick = (event: MouseEvent): void => {
    if (event.defaultPrevented || event.composedPath().includes(host)) return;
    if (sendsCommands(control, host)) return;
    if (host.open) close();
    else open();
  };
  control.addEventListener('click', onClick, { signal });

  const describe = (): void =>
    keepAttributes(control, { 'aria-haspopup': role, 'aria-expanded': `${host.open}` });
  const updater: ReactiveController = { hostUpdated: describe };
  describe();
  host.addController(updater);
  signal.addEventListener('abort', () => {
    host.removeController(updater);
    keepAttributes(control, { 'aria-haspopup': null, 'aria-expanded': null });
  });
}
