import { isOwnKey } from '../../../actions/own-keys.js';
import { matchesShortcut, parseShortcuts } from '../../../actions/shortcut.js';
import { isApple } from '../../../dom/keys.js';
import type { Agent } from './agent.js';

/** Which of some shortcuts was pressed, unless the key has a meaning of its own there. */
export function pressedShortcut(event: KeyboardEvent, list: readonly string[]): string | undefined {
  const apple = isApple();
  // Autofill fires a plain event under this name.
  if (!event.key || isOwnKey(event, apple)) return undefined;
  return list.find((each) =>
    parseShortcuts(each)?.some((shortcut) => matchesShortcut(event, shortcut, apple)),
  );
}

/** Reports the view's shortcuts, unless the page cancels them. No other key is ever reported. */
export function reportShortcuts(agent: Agent): void {
  let shortcuts: string[] = [];
  agent.on('shortcuts', ({ list }) => (shortcuts = list.map(String)));
  agent.onDefault('keydown', (event) => {
    const shortcut = event.isTrusted && pressedShortcut(event, shortcuts);
    if (!shortcut) return;
    // Escape may also have a dialog of the page's to close.
    if (shortcut !== 'Escape') event.preventDefault();
    agent.send({ type: 'key', shortcut });
  });
}
