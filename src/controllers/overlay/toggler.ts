import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { lendAttribute } from '../../core/lend-attribute.js';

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
    if (host.open) close();
    else open();
  };
  control.addEventListener('click', onClick, { signal });

  lendAttribute(control, 'aria-haspopup', signal)(role);
  const setExpanded = lendAttribute(control, 'aria-expanded', signal);
  const follower: ReactiveController = { hostUpdated: () => setExpanded(`${host.open}`) };
  follower.hostUpdated?.();
  host.addController(follower);
  signal.addEventListener('abort', () => host.removeController(follower));
}
