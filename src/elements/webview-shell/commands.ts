import { html, nothing, type TemplateResult } from 'lit';
import type { Word } from '../../i18n/words.js';
import '../button/define.js';
import '../menu/define.js';
import { blank } from '../webview/addresses.js';
import type { WebEngine } from '../webview/engine.js';
import type { WebView } from '../webview/webview.js';
import { askToClose, type ShellHost } from './open-tabs.js';

/** What commands act on, besides the current view. */
interface Targets {
  readonly shell: ShellHost;
  readonly addressBar: { focus(): void };
  readonly findBar: {
    readonly isOpen: boolean;
    open(): void;
    close(): void;
    step(backward: boolean): void;
  };
}

type Action<Result = void> = (view: WebView, targets: Targets) => Result;

interface Command {
  /** Browsers reserve some of the usual keys, so the first is always one that a page can receive. */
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
    run(view, { shell }): void {
      const views = shell.webViews;
      shell.currentWebView = views.at((views.indexOf(view) + step) % views.length);
    },
  };
}

function stepHistory(shortcuts: string[], iconName: string, offset: -1 | 1): Command {
  return {
    shortcuts,
    iconName,
    isOffered: (view) => view.can('history'),
    isEnabled: (view) => (offset < 0 ? view.canGoBack : view.canGoForward),
    run: (view) => view.goBackOrForward(offset),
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
    run: (view, { shell }): void => void askToClose(shell, view),
  },
  reopenTab: {
    shortcuts: ['Alt+Shift+T', 'Ctrl+Shift+T'],
    isEnabled: (_, { shell }): boolean => shell.canReopenClosedTab,
    run: (_, { shell }): void => shell.reopenClosedTab()?.focus(),
  },
  nextTab: stepTabs(['Alt+PageDown', 'Ctrl+PageDown', 'Ctrl+Tab'], 1),
  previousTab: stepTabs(['Alt+PageUp', 'Ctrl+PageUp', 'Ctrl+Shift+Tab'], -1),
  back: stepHistory(['Alt+Left', 'Ctrl+['], 'go-previous', -1),
  forward: stepHistory(['Alt+Right', 'Ctrl+]'], 'go-next', 1),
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
  printPage: {
    shortcuts: ['Ctrl+P'],
    isOffered: (view): boolean => view.can('print'),
    run: (view): void => void view.triggerWebAction('print'),
  },
  developerTools: {
    shortcuts: ['F12', 'Ctrl+Shift+I'],
    isOffered: (view): boolean => view.can('inspect'),
    isEnabled: hasPage,
    run: (view): void => void view.triggerWebAction('inspect-element'),
  },
  escape: {
    shortcuts: ['Escape'],
    isOffered: (view, { findBar }): boolean => findBar.isOpen || view.loading,
    run: (view, { findBar }): void => (findBar.isOpen ? findBar.close() : view.stop()),
  },
} satisfies Record<string, Command>;

type CommandName = keyof typeof table;
const commands: Record<CommandName, Command> = table;

export const allShortcuts = Object.values(commands).flatMap(({ shortcuts }) => shortcuts);

/** The shortcuts to take from the pages of an engine. Without developer tools, theirs are the browser's. */
export function shortcutsFor(engine: WebEngine | null): string[] {
  if (engine?.capabilities.includes('inspect')) return allShortcuts;
  return allShortcuts.filter((shortcut) => !commands.developerTools.shortcuts.includes(shortcut));
}

/** Runs a shell's commands on its current tab, and draws their buttons and menu items. */
export class Commands {
  readonly #targets: Targets;

  constructor(targets: Targets) {
    this.#targets = targets;
  }

  isOffered(name: CommandName): boolean {
    const view = this.#targets.shell.currentWebView;
    return !view || (commands[name].isOffered?.(view, this.#targets) ?? true);
  }

  run(name: CommandName): void {
    const view = this.#targets.shell.currentWebView;
    if (view && this.#isEnabled(name)) commands[name].run(view, this.#targets);
  }

  /** Gives false if no command is offered for the shortcut, so that the browser can handle it. */
  runShortcut(shortcut: string): boolean {
    const names = Object.keys(commands) as CommandName[];
    const name = names.find((each) => commands[each].shortcuts.includes(shortcut));
    if (!name || !this.isOffered(name)) return false;
    this.run(name);
    return true;
  }

  /** The button for a command, if that is offered. Its id is the command's name. */
  renderButton(name: CommandName & Word): TemplateResult | typeof nothing {
    if (!this.isOffered(name)) return nothing;
    const label = this.#targets.shell.localize(name);
    return html`
      <u-button
        id=${name}
        part="button"
        variant="flat"
        icon-name=${commands[name].iconName ?? ''}
        aria-label=${label}
        title=${label}
        ?disabled=${!this.#isEnabled(name)}
        @click=${(): void => this.run(name)}
      ></u-button>
    `;
  }

  /** An item's shortcut works on the whole page, so it has one only while its menu is open. */
  renderMenuItem(name: CommandName & Word, isMenuOpen: boolean): TemplateResult {
    return html`
      <u-menu-item
        shortcut=${isMenuOpen ? (commands[name].shortcuts[0] ?? '') : ''}
        ?disabled=${!this.#isEnabled(name)}
        @u-triggered=${(): void => this.run(name)}
      >
        ${this.#targets.shell.localize(name)}
      </u-menu-item>
    `;
  }

  #isEnabled(name: CommandName): boolean {
    const view = this.#targets.shell.currentWebView;
    return !!view && (commands[name].isEnabled?.(view, this.#targets) ?? true);
  }
}
