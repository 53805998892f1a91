/** What a button's `command` asks of an overlay. */
export type CommandStep = 'show' | 'close' | 'toggle';

const steps = new Map<string, CommandStep>([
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
export function stepOf(command: string): CommandStep | undefined {
  return steps.get(command.replace(/^--/, '').toLowerCase());
}
