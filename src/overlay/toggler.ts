import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { lendAttributes } from '../dom/lend-attributes.js';
import { sendsCommands } from './invokers.js';

type Host = ReactiveElement & { open: boolean };

interface Toggling {
  readonly role: 'dialog' | 'menu';
  readonly open: () => void;
  readonly close: () => void;
  readonly signal: AbortSignal;
}

/** Makes a click on an element open and close an overlay, and tells assistive technology so. */
export function toggleFrom(
  control: HTMLElement,
  host: Host,
  { role, open, close, signal }: Toggling,
): void {
  const onClick = (event: MouseEvent): void => {
    if (event.defaultPrevented || event.composedPath().includes(host)) return;
    if (sendsCommands(control, host)) return;
    if (host.open) close();
    else open();
  };
  control.addEventListener('click', onClick, { signal });

  const describe = (): void =>
    lendAttributes(control, { 'aria-haspopup': role, 'aria-expanded': `${host.open}` });
  const follower: ReactiveController = { hostUpdated: describe };
  describe();
  host.addController(follower);
  signal.addEventListener('abort', () => {
    host.removeController(follower);
    lendAttributes(control, { 'aria-haspopup': null, 'aria-expanded': null });
  });
}
