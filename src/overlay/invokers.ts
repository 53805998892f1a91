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
