import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { onLongPress } from '../../gestures/long-press.js';
import '../button/define.js';
import '../menu/define.js';
import type { Menu } from '../menu/menu.js';
import '../progress-bar/define.js';
import type { WebView } from '../webview/webview.js';
import type { AddressBar } from './address-bar.js';
import type { Commands } from './commands.js';
import type { DownloadsPanel } from './downloads-panel.js';
import type { ShellHost } from './open-tabs.js';
import type { Persistence } from './persistence.js';
import { savedSettings } from './storage.js';
import { pageName } from './tab-strip.js';

const maxListedPages = 15;

const menuGroups = [
  ['newTab', 'closeTab', 'reopenTab'],
  ['findInPage', 'printPage', 'fullScreen', 'developerTools'],
  ['zoomIn', 'zoomOut', 'resetZoom'],
] as const;

const unsavedSettings = ['offTheRecord', 'ignoreCertificateErrors'] as const;

/** The row of the address bar, and the menus that its buttons open. */
export class ShellToolbar {
  readonly #shell: ShellHost;
  readonly #commands: Commands;
  readonly #persistence: Persistence;

  constructor(shell: ShellHost, commands: Commands, persistence: Persistence) {
    this.#shell = shell;
    this.#commands = commands;
    this.#persistence = persistence;
  }

  render(addressBar: AddressBar, downloads: DownloadsPanel): TemplateResult {
    const view = this.#shell.currentWebView;
    const canStop = view && this.#commands.isOffered('stopLoading');
    return html`
      <div part="toolbar">
        ${this.#commands.renderButton('back')} ${this.#commands.renderButton('forward')}
        ${this.#commands.renderButton(canStop ? 'stopLoading' : 'reload')} ${addressBar.render()}
        ${view ? this.#renderZoom(view) : nothing} ${downloads.renderButton()}
        <slot name="toolbar"></slot>
        <u-button
          id="menu"
          part="button"
          variant="flat"
          icon-name="open-menu"
          aria-label=${this.#shell.localize('browserMenu')}
        ></u-button>
        ${view?.loading ? this.#renderProgress(view) : nothing}
      </div>
      ${view ? this.#renderMenus(view) : nothing}
    `;
  }

  /** A context menu opens for a finger that rests. Browsers list the history for a mouse that does, too. */
  listenForHolds(): void {
    const { renderRoot } = this.#shell;
    const listFor = (button: Element): Menu | null =>
      renderRoot.querySelector(`[context-for="${button.id}"]:not([disabled])`);
    onLongPress(
      renderRoot.querySelector('[part=toolbar]') as HTMLElement,
      ({ pointerType, target }) => pointerType === 'mouse' && !!listFor(target as Element),
      (_, button) => listFor(button)?.show(button as HTMLElement),
      new AbortController().signal,
    );
  }

  #renderZoom({ zoomFactor }: WebView): TemplateResult | typeof nothing {
    if (zoomFactor === 1 || !this.#commands.isOffered('resetZoom')) return nothing;
    const percent = `${Math.round(zoomFactor * 100)}%`;
    const reset = (): void => {
      this.#commands.run('resetZoom');
      this.#shell.focus();
    };
    return html`
      <u-button
        class="zoom"
        variant="flat"
        text=${percent}
        aria-label="${percent}, ${this.#shell.localize('resetZoom')}"
        @click=${reset}
      ></u-button>
    `;
  }

  #renderProgress({ loadProgress }: WebView): TemplateResult {
    return html`
      <u-progress-bar
        part="progress"
        aria-label=${this.#shell.localize('loadingPage')}
        ?indeterminate=${loadProgress === null}
        .value=${loadProgress ?? 0}
      ></u-progress-bar>
    `;
  }

  #renderMenus(view: WebView): TemplateResult {
    const isOpen = !!this.#shell.shadowRoot?.querySelector('[for=menu][open]');
    const update = (): void => this.#shell.requestUpdate();
    const submenus = [this.#renderHistory(view), this.#renderSettings(view)];
    const sections = [
      ...menuGroups.map((names) =>
        names
          .filter((name) => this.#commands.isOffered(name))
          .map((name) => this.#commands.renderMenuItem(name, isOpen)),
      ),
      submenus.filter((menu) => menu !== nothing),
    ];
    return html`
      ${this.#renderHistoryLists(view)}
      <u-menu
        for="menu"
        compact
        placement="bottom-end"
        aria-label=${this.#shell.localize('browserMenu')}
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

  /** The pages behind or ahead of the current one, nearest first. */
  #renderPages(view: WebView, direction: number): TemplateResult[] {
    const offsets = Array.from({ length: maxListedPages }, (_, index) => (index + 1) * direction);
    return offsets.flatMap((offset) => {
      const entry = view.history[view.historyIndex + offset];
      const go = (): void => view.goBackOrForward(offset);
      return entry
        ? html`<u-menu-item @u-triggered=${go}>${pageName(entry, this.#shell)}</u-menu-item>`
        : [];
    });
  }

  /** The lists that a right click or a long press on Back and Forward shows. */
  #renderHistoryLists(view: WebView): TemplateResult[] {
    if (!view.can('history')) return [];
    return (['back', 'forward'] as const).map((name) => {
      const pages = this.#renderPages(view, name === 'back' ? -1 : 1);
      return html`
        <u-menu
          compact
          context-for=${name}
          aria-label=${this.#shell.localize(name)}
          ?disabled=${!pages.length}
        >
          ${pages}
        </u-menu>
      `;
    });
  }

  #renderHistory(view: WebView): TemplateResult | typeof nothing {
    if (!view.canGoBack && !view.canGoForward) return nothing;
    const here = pageName({ url: view.url, title: view.pageTitle }, this.#shell);
    return html`
      <u-menu compact title-text=${this.#shell.localize('history')}>
        ${this.#renderPages(view, 1).reverse()}
        <u-menu-item checkable checked disabled>${here}</u-menu-item>
        ${this.#renderPages(view, -1)}
      </u-menu>
    `;
  }

  #renderSettings(view: WebView): TemplateResult | typeof nothing {
    const names = [...savedSettings, ...unsavedSettings].filter((name) => view.can(name));
    const renderSetting = (name: (typeof names)[number]): TemplateResult => {
      const toggle = (): void => {
        const value = (view[name] = !view[name]);
        if (name === 'ignoreCertificateErrors') this.#shell[name] = value;
        else if (name !== 'offTheRecord') this.#persistence.chooseSetting(name, value);
      };
      return html`
        <u-menu-item checkable .checked=${live(view[name])} @u-triggered=${toggle}>
          ${this.#shell.localize(name)}
        </u-menu-item>
      `;
    };
    if (names.length === 0) return nothing;
    return html`
      <u-menu compact title-text=${this.#shell.localize('settings')}
        >${names.map(renderSetting)}</u-menu
      >
    `;
  }
}
