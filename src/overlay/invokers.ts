import type { ReactiveController } from '@lit/reactive-element';
import { lendAttributes } from '../dom/lend-attributes.js';
import type { OverlayHost } from './overlay-controller.js';

/** What a button's `command` asks of an overlay. */
type OverlayCommand = 'show' | 'close' | 'toggle';

const commands = new Map<string, OverlayCommand>([
  ['show', 'show'],
  ['show-modal', 'show'],
  ['show-popover', 'show'],
  ['close', 'close'],
  ['request-close', 'close'],
  ['hide-popover', 'close'],
  ['toggle', 'toggle'],
  ['toggle-popover', 'toggle'],
]);

/** A native button sends a custom element only commands that start with `--`, so both spellings work. */
export function parseCommand(command: string): OverlayCommand | undefined {
  return commands.get(command.replace(/^--/, '').toLowerCase());
}

/** Whether a node is a button that sends an overlay commands, and so needs no other handling. */
export function sendsCommands(node: EventTarget, overlay: Element): boolean {
  const { commandForElement, popoverTargetElement, localName } = node as Partial<HTMLButtonElement>;
  // A browser gives a native button's `popovertarget` only to its own popovers.
  return (
    commandForElement === overlay || (localName !== 'button' && popoverTargetElement === overlay)
  );
}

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
    lendAttributes(control, { 'aria-haspopup': role, 'aria-expanded': `${host.open}` });
  const updater: ReactiveController = { hostUpdated: describe };
  describe();
  host.addController(updater);
  signal.addEventListener('abort', () => {
    host.removeController(updater);
    lendAttributes(control, { 'aria-haspopup': null, 'aria-expanded': null });
  });
}
