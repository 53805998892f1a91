import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Word } from '../../i18n/words.js';
import '../menu/define.js';
import type { WebView } from '../webview/webview.js';
import type { Chrome } from './chrome.js';
import { commands, isEnabled, isOffered, run, type CommandName } from './commands.js';
import { savedSettings } from './saved-state.js';
import { nameOf } from './tab-strip.js';

const longestList = 15;

const groups = [
  ['newTab', 'closeTab'],
  ['findInPage', 'fullScreen'],
  ['zoomIn', 'zoomOut', 'resetZoom'],
] as const;

/** The pages behind or ahead of the current one, nearest first. */
function renderPages({ say }: Chrome, view: WebView, direction: number): TemplateResult[] {
  const offsets = Array.from({ length: longestList }, (_, index) => (index + 1) * direction);
  return offsets.flatMap((offset) => {
    const entry = view.history[view.historyIndex + offset];
    const go = (): void => view.goBackOrForward(offset);
    return entry ? html`<u-menu-item @u-triggered=${go}>${nameOf(entry, say)}</u-menu-item>` : [];
  });
}

/** The lists that a right click or a long press on Back and Forward shows. */
export function renderHistoryLists(chrome: Chrome, view: WebView): TemplateResult[] {
  if (!view.can('history')) return [];
  return (['back', 'forward'] as const).map((name) => {
    const pages = renderPages(chrome, view, name === 'back' ? -1 : 1);
    return html`
      <u-menu compact context-for=${name} aria-label=${chrome.say(name)} ?disabled=${!pages.length}>
        ${pages}
      </u-menu>
    `;
  });
}

function renderHistory(chrome: Chrome, view: WebView): TemplateResult | typeof nothing {
  if (!view.canGoBack && !view.canGoForward) return nothing;
  const here = nameOf({ url: view.url, title: view.pageTitle }, chrome.say);
  return html`
    <u-menu compact title-text=${chrome.say('history')}>
      ${renderPages(chrome, view, 1).reverse()}
      <u-menu-item checkable checked disabled>${here}</u-menu-item>
      ${renderPages(chrome, view, -1)}
    </u-menu>
  `;
}

function renderSettings(chrome: Chrome, view: WebView): TemplateResult | typeof nothing {
  const names = [...savedSettings, 'offTheRecord' as const].filter((name) => view.can(name));
  const renderSetting = (name: (typeof names)[number]): TemplateResult => {
    const toggle = (): void => {
      const value = (view[name] = !view[name]);
      if (name !== 'offTheRecord') chrome.persistence.choose(name, value);
    };
    return html`
      <u-menu-item checkable .checked=${live(view[name])} @u-triggered=${toggle}>
        ${chrome.say(name)}
      </u-menu-item>
    `;
  };
  if (names.length === 0) return nothing;
  return html`
    <u-menu compact title-text=${chrome.say('settings')}>${names.map(renderSetting)}</u-menu>
  `;
}

/** An item's shortcut works on the whole page, so it has one only while its menu is open. */
export function renderMainMenu(chrome: Chrome, view: WebView, isOpen: boolean): unknown {
  const renderCommand = (name: CommandName & Word): TemplateResult => {
    const command = commands[name];
    return html`
      <u-menu-item
        shortcut=${isOpen ? (command.shortcuts[0] ?? '') : ''}
        ?disabled=${!isEnabled(chrome, command)}
        @u-triggered=${(): void => run(chrome, command)}
      >
        ${chrome.say(name)}
      </u-menu-item>
    `;
  };
  const sections = [
    ...groups.map((names) =>
      names.filter((name) => isOffered(chrome, commands[name])).map(renderCommand),
    ),
    [renderHistory(chrome, view), renderSettings(chrome, view)].filter((menu) => menu !== nothing),
  ];
  return sections.map((rows, index) => [
    index > 0 && rows.length > 0 ? html`<u-menu-separator></u-menu-separator>` : nothing,
    rows,
  ]);
}
