import { blank } from '../webview/addresses.js';
import type { Action, Chrome } from './chrome.js';

export interface Command {
  /** Where a browser keeps its usual keys for itself, the first is one that a page can have. */
  readonly shortcuts: readonly string[];
  readonly iconName?: string;
  /** Whether it is shown at all, and whether it can be used just now. */
  readonly isOffered?: Action<boolean>;
  readonly isEnabled?: Action<boolean>;
  readonly run: Action;
}

const zoomLevels = [0.25, 0.33, 0.5, 0.67, 0.75, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5];

const hasPage: Action<boolean> = ({ url }) => url !== blank;

function zoom(shortcuts: string[], levelAfter: (now: number) => number | undefined): Command {
  return {
    shortcuts,
    isOffered: (view) => view.can('zoom'),
    isEnabled: ({ zoomFactor }) => (levelAfter(zoomFactor) ?? zoomFactor) !== zoomFactor,
    run: (view) => (view.zoomFactor = levelAfter(view.zoomFactor) ?? view.zoomFactor),
  };
}

function stepTabs(shortcuts: string[], step: number): Command {
  return {
    shortcuts,
    run(view, { shell, tabs: { views } }): void {
      shell.currentWebView = views.at((views.indexOf(view) + step) % views.length);
    },
  };
}

function stepMatches(shortcuts: string[], iconName: string, backward: boolean): Command {
  return {
    shortcuts,
    iconName,
    isOffered: (view) => view.can('find'),
    run: (_, { findBar }) => findBar.step(backward),
  };
}

const table = {
  newTab: {
    shortcuts: ['Alt+T', 'Ctrl+T'],
    iconName: 'list-add',
    run(_, { shell, addressBar }): void {
      shell.createTab();
      addressBar.focus();
    },
  },
  closeTab: {
    shortcuts: ['Alt+W', 'Ctrl+W'],
    run: (view, { shell }): void => shell.closeTab(view),
  },
  nextTab: stepTabs(['Alt+PageDown', 'Ctrl+PageDown', 'Ctrl+Tab'], 1),
  previousTab: stepTabs(['Alt+PageUp', 'Ctrl+PageUp', 'Ctrl+Shift+Tab'], -1),
  back: {
    shortcuts: ['Alt+Left', 'Ctrl+['],
    iconName: 'go-previous',
    isOffered: (view): boolean => view.can('history'),
    isEnabled: (view): boolean => view.canGoBack,
    run: (view): void => view.goBack(),
  },
  forward: {
    shortcuts: ['Alt+Right', 'Ctrl+]'],
    iconName: 'go-next',
    isOffered: (view): boolean => view.can('history'),
    isEnabled: (view): boolean => view.canGoForward,
    run: (view): void => view.goForward(),
  },
  reload: {
    shortcuts: ['Ctrl+R', 'F5'],
    iconName: 'view-refresh',
    isEnabled: hasPage,
    run: (view): void => view.reload(),
  },
  stopLoading: {
    shortcuts: [],
    iconName: 'window-close',
    isOffered: (view): boolean => view.loading && view.can('stop'),
    run: (view): void => view.stop(),
  },
  address: {
    shortcuts: ['Ctrl+L', 'Alt+D'],
    run: (_, { addressBar }): void => addressBar.focus(),
  },
  findInPage: {
    shortcuts: ['Ctrl+F'],
    isOffered: (view): boolean => view.can('find'),
    run: (_, { findBar }): void => findBar.open(),
  },
  nextMatch: stepMatches(['Ctrl+G', 'F3'], 'go-down', false),
  previousMatch: stepMatches(['Ctrl+Shift+G', 'Shift+F3'], 'go-up', true),
  zoomIn: zoom(['Ctrl++', 'Ctrl+='], (now) => zoomLevels.find((level) => level > now)),
  zoomOut: zoom(['Ctrl+-'], (now) => zoomLevels.findLast((level) => level < now)),
  resetZoom: zoom(['Ctrl+0'], () => 1),
  fullScreen: {
    shortcuts: ['F11'],
    isOffered: (view): boolean =>
      view.fullScreenSupportEnabled && view.ownerDocument.fullscreenEnabled,
    isEnabled: hasPage,
    run(view): void {
      view.focus();
      const change = view.fullScreen
        ? view.ownerDocument.exitFullscreen()
        : view.requestFullscreen();
      // The browser refuses without a click or a key, and says why in the console.
      change.catch(() => undefined);
    },
  },
  escape: {
    shortcuts: ['Escape'],
    isOffered: (view, { findBar }): boolean => findBar.isOpen || view.loading,
    run: (view, { findBar }): void => (findBar.isOpen ? findBar.close() : view.stop()),
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof table;
export const commands: Record<CommandName, Command> = table;

export const allShortcuts = Object.values(commands).flatMap(({ shortcuts }) => shortcuts);

export function isOffered(chrome: Chrome, command: Command): boolean {
  const view = chrome.tabs.current;
  return !view || (command.isOffered?.(view, chrome) ?? true);
}

export function isEnabled(chrome: Chrome, command: Command): boolean {
  const view = chrome.tabs.current;
  return !!view && (command.isEnabled?.(view, chrome) ?? true);
}

export function run(chrome: Chrome, command: Command): void {
  const view = chrome.tabs.current;
  if (view && isEnabled(chrome, command)) command.run(view, chrome);
}

/** Says whether the shortcut is the shell's just now. If not, the browser may have it. */
export function runShortcut(chrome: Chrome, shortcut: string): boolean {
  const command = Object.values(commands).find(({ shortcuts }) => shortcuts.includes(shortcut));
  if (!command || !isOffered(chrome, command)) return false;
  run(chrome, command);
  return true;
}
