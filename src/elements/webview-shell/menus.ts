import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { WordsController } from '../../i18n/words-controller.js';
import '../menu/define.js';
import type { WebView } from '../webview/webview.js';
import type { Commands } from './commands.js';
import type { TabsHost } from './open-tabs.js';
import { savedSettings, type SavedSetting } from './saved-state.js';
import { pageName } from './tab-strip.js';

/** Applies a setting to every tab, and saves it. */
type ChooseSetting = (name: SavedSetting, value: boolean) => void;

const maxListedPages = 15;

const groups = [
  ['newTab', 'closeTab'],
  ['findInPage', 'fullScreen'],
  ['zoomIn', 'zoomOut', 'resetZoom'],
] as const;

/** The pages behind or ahead of the current one, nearest first. */
function renderPages(view: WebView, direction: number, words: WordsController): TemplateResult[] {
  const offsets = Array.from({ length: maxListedPages }, (_, index) => (index + 1) * direction);
  return offsets.flatMap((offset) => {
    const entry = view.history[view.historyIndex + offset];
    const go = (): void => view.goBackOrForward(offset);
    return entry
      ? html`<u-menu-item @u-triggered=${go}>${pageName(entry, words)}</u-menu-item>`
      : [];
  });
}

/** The lists that a right click or a long press on Back and Forward shows. */
function renderHistoryLists(view: WebView, words: WordsController): TemplateResult[] {
  if (!view.can('history')) return [];
  return (['back', 'forward'] as const).map((name) => {
    const pages = renderPages(view, name === 'back' ? -1 : 1, words);
    return html`
      <u-menu compact context-for=${name} aria-label=${words.get(name)} ?disabled=${!pages.length}>
        ${pages}
      </u-menu>
    `;
  });
}

function renderHistory(view: WebView, words: WordsController): TemplateResult | typeof nothing {
  if (!view.canGoBack && !view.canGoForward) return nothing;
  const here = pageName({ url: view.url, title: view.pageTitle }, words);
  return html`
    <u-menu compact title-text=${words.get('history')}>
      ${renderPages(view, 1, words).reverse()}
      <u-menu-item checkable checked disabled>${here}</u-menu-item>
      ${renderPages(view, -1, words)}
    </u-menu>
  `;
}

function renderSettings(
  view: WebView,
  choose: ChooseSetting,
  words: WordsController,
): TemplateResult | typeof nothing {
  const names = [...savedSettings, 'offTheRecord' as const].filter((name) => view.can(name));
  const renderSetting = (name: (typeof names)[number]): TemplateResult => {
    const toggle = (): void => {
      const value = (view[name] = !view[name]);
      if (name !== 'offTheRecord') choose(name, value);
    };
    return html`
      <u-menu-item checkable .checked=${live(view[name])} @u-triggered=${toggle}>
        ${words.get(name)}
      </u-menu-item>
    `;
  };
  if (names.length === 0) return nothing;
  return html`
    <u-menu compact title-text=${words.get('settings')}>${names.map(renderSetting)}</u-menu>
  `;
}

/** The menus that the toolbar's buttons open. */
export function renderMenus(
  shell: TabsHost,
  choose: ChooseSetting,
  commands: Commands,
  words: WordsController,
): TemplateResult | typeof nothing {
  const view = shell.currentWebView;
  if (!view) return nothing;
  const isOpen = !!shell.shadowRoot?.querySelector('[for=menu][open]');
  const update = (): void => shell.requestUpdate();
  const submenus = [renderHistory(view, words), renderSettings(view, choose, words)];
  const sections = [
    ...groups.map((names) =>
      names
        .filter((name) => commands.isOffered(name))
        .map((name) => commands.renderMenuItem(name, isOpen)),
    ),
    submenus.filter((menu) => menu !== nothing),
  ];
  return html`
    ${renderHistoryLists(view, words)}
    <u-menu
      for="menu"
      compact
      placement="bottom-end"
      aria-label=${words.get('browserMenu')}
      @focusin=${update}
      @u-closed=${update}
    >
      ${sections.map((rows, index) => [
        index > 0 && rows.length > 0 ? html`<u-menu-separator></u-menu-separator>` : nothing,
        rows,
      ])}
    </u-menu>
  `;
}
