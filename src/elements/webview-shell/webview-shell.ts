import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { emit } from '../../core/emit.js';
import { text, type PropertyType } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { quote, warn } from '../../core/warn.js';
import { addWords } from '../../i18n/words.js';
import { blank } from '../webview/addresses.js';
import '../webview/define.js';
import type { Download } from '../webview/engine.js';
import { pressedShortcut } from '../webview/page/keys.js';
import { settingNames } from '../webview/settings.js';
import { WebViewBase } from '../webview/webview-base.js';
import type { ViewOwner, WebView } from '../webview/webview.js';
import { AddressBar } from './address-bar.js';
import { allShortcuts, Commands, shortcutsFor } from './commands.js';
import { DownloadsPanel } from './downloads-panel.js';
import { FindBar } from './find-bar.js';
import { askToClose, OpenTabs } from './open-tabs.js';
import { Persistence } from './persistence.js';
import { pageName, renderTabStrip } from './tab-strip.js';
import { ShellToolbar } from './toolbar.js';
import { styles } from './webview-shell.styles.js';
import { words } from './words.js';

addWords(words);

export interface TabOptions {
  /** Leaves the current tab current. */
  background?: boolean;
}

/** The properties that the shell copies to each of its views. */
const sharedProperties = [...settingNames, 'engine', 'allowedSchemes', 'allowedOrigins'] as const;

/** The events of its views that the shell fires again. */
const viewEvents = [
  'u-load-started',
  'u-load-finished',
  'u-load-stopped',
  'u-load-failed',
  'u-link-hovered',
  'u-page-changed',
  'u-request',
  'u-full-screen-requested',
  'u-download-changed',
] as const;

const templateType: PropertyType<string> = {
  allowed: 'an address with %s for the words, such as https://example.com/?q=%s',
  parse: (input): string | undefined => {
    const template = text.parse(input);
    return template === '' || template?.includes('%s') ? template : undefined;
  },
};

/**
 * A tabbed browser. It hands its settings to every tab, and fires the events of each tab's view.
 *
 * @slot toolbar - Your own buttons, beside the menu's.
 * @csspart tab-bar - The row of tabs.
 * @csspart tab - Each tab.
 * @csspart toolbar - The row of the address bar.
 * @csspart button - Each icon button.
 * @csspart address - The address bar.
 * @csspart progress - The bar that shows a load.
 * @csspart find-bar - The row for finding text.
 * @csspart downloads - The row that lists downloads.
 * @csspart view - Each `<u-webview>`.
 * @csspart status - The bubble with the hovered link.
 * @csspart notice - The toast for a problem with storage.
 * @fires {CustomEvent<{ index: number, item: WebView }>} u-current-changed - Another tab is current.
 * @fires {CustomEvent<AddressDetail>} u-load-started - A page has begun to load.
 * @fires {CustomEvent<AddressDetail>} u-load-finished - It has loaded.
 * @fires {CustomEvent<AddressDetail>} u-load-stopped - It was stopped, or led to no page.
 * @fires {CustomEvent<LoadFailedDetail>} u-load-failed - A load failed, or an address was refused. Cancel this to show no error page or notice.
 * @fires {CustomEvent<AddressDetail>} u-link-hovered - The pointer or the focus is on a link, or on none if `url` is empty.
 * @fires {CustomEvent<AddressDetail>} u-page-changed - A tab's address, title, icon, history, zoom or state of loading changed.
 * @fires {CustomEvent<RequestDetail>} u-request - A page asks for something. Cancel this to answer it yourself.
 * @fires {CustomEvent<FullScreenDetail>} u-full-screen-requested - A page asks to fill the screen. Cancel this to refuse.
 * @fires {CustomEvent<DownloadDetail>} u-download-changed - A download has begun, come further or ended.
 */
export class WebViewShell extends WebViewBase {
  static override styles: CSSResultGroup = styles;

  /** The address that searches, with `%s` for the words. Without one, the address bar takes only addresses. */
  @property(templateType) searchTemplate = '';

  /** The key in local storage under which tabs and settings are kept. Without one, nothing is. */
  @property(text) storageKey = '';

  readonly #tabs = new OpenTabs();
  readonly #addressBar = new AddressBar(this);
  readonly #findBar = new FindBar(this);
  readonly #downloads = new DownloadsPanel(this);
  readonly #persistence = new Persistence(this);
  readonly #commands = new Commands({
    shell: this,
    addressBar: this.#addressBar,
    findBar: this.#findBar,
  });
  readonly #toolbar = new ShellToolbar(this, this.#commands, this.#persistence);
  readonly #owner: ViewOwner = {
    shortcuts: (): string[] => shortcutsFor(this.engine),
    notices: this.notices,
    bringToFront: (view): void => {
      this.currentWebView = this.webViews.find((each) => each === view);
    },
    pressShortcut: (shortcut): void => void this.#commands.runShortcut(shortcut),
    openTab: (url, background, opener): WebView => {
      const view = this.#addTab(url, background, opener);
      this.#persistence.waitForPage(view);
      return view;
    },
    closeTab: (element): void => {
      const view = this.webViews.find((each) => each === element);
      if (view) void askToClose(this, view);
    },
  };
  #firstUrl = blank;
  #firstTab?: WebView;
  #hasStarted = false;
  /** The tab that was current at the last update. */
  #lastCurrent?: WebView | undefined;
  #hadFocusInPage = false;

  /** The current tab's address. At first it is the page to open, unless tabs are restored. */
  @property(text)
  get url(): string {
    return this.#tabs.current?.url ?? this.#firstUrl;
  }

  set url(url: string | undefined) {
    if (this.#hasStarted && this.#tabs.current) this.#tabs.current.url = url;
    else this.#firstUrl = url || blank;
  }

  /** The view of the current tab, or null before the shell is in a page. Assign another of `webViews`. */
  get currentWebView(): WebView | null {
    if (!this.#hasStarted) this.updateNow();
    return this.#tabs.current ?? null;
  }

  set currentWebView(view: WebView | null | undefined) {
    if (view && this.#tabs.views.includes(view)) this.#tabs.current = view;
    else if (view) warn(this, `currentWebView cannot be ${quote(view)}. Use one of its webViews.`);
    this.requestUpdate();
  }

  /** The view of each tab, in order. */
  get webViews(): WebView[] {
    if (!this.#hasStarted) this.updateNow();
    return [...this.#tabs.views];
  }

  /** The downloads in the shell's list, newest first. */
  get downloads(): Download[] {
    return [...this.#downloads.list];
  }

  /** Whether there is a closed tab to open again. */
  get canReopenClosedTab(): boolean {
    return this.#tabs.closed.length > 0;
  }

  /** Opens a tab, and gives its view. */
  createTab(url: string = blank, { background = false }: TabOptions = {}): WebView {
    if (!this.#hasStarted) this.updateNow();
    return this.#addTab(url, background);
  }

  /** Closes a tab at once: the current one, unless another's view is given. The last gives way to an empty one. */
  closeTab(view: WebView | null = this.currentWebView): void {
    if (!view || !this.#tabs.views.includes(view)) {
      warn(this, `closeTab() cannot take ${quote(view)}. Use one of its webViews.`);
      return;
    }
    this.#tabs.remove(view);
    this.requestUpdate();
    this.updateNow();
  }

  /** Opens the tab that was closed last, in its old place, and gives its view. */
  reopenClosedTab(): WebView | null {
    const closed = this.#tabs.closed.pop();
    if (!closed) return null;
    const view = this.createTab(closed.url);
    view.zoomFactor = closed.zoomFactor;
    this.#tabs.move(this.#tabs.views.length - 1, closed.index);
    this.updateNow();
    return view;
  }

  /** Moves the focus into the current page, or to the address bar if there is none. */
  override focus(options?: FocusOptions): void {
    this.updateNow();
    if (this.url === blank) this.#addressBar.focus();
    else this.#tabs.current?.focus(options);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const tabs = this.#tabs;
    if (!this.isHydrated) return;
    const focused = this.shadowRoot?.activeElement;
    this.#hadFocusInPage = !!focused && focused === this.#lastCurrent;
    // Tabs that a script opened before the first update may have missed some settings.
    const early = this.#hasStarted ? [] : tabs.views;
    const hasRestored = this.#persistence.restore(this.#firstTab);
    // Another key may be another person's.
    if (changed.has('storageKey')) tabs.closed = [];
    if (!this.#hasStarted && !hasRestored && (this.#firstUrl !== blank || early.length === 0)) {
      this.#firstTab = this.#addTab(this.#firstUrl, true);
      tabs.move(tabs.views.length - 1, 0);
    }
    this.#hasStarted = true;
    if (tabs.views.length === 0) this.#addTab(blank, false);

    for (const view of tabs.views) {
      const names = sharedProperties.filter((name) => changed.has(name) || early.includes(view));
      this.#copySettingsTo(view, names);
      const isInBackground = view !== tabs.current;
      if (view.inert !== isInBackground) view.requestUpdate();
      view.inert = isInBackground;
      view.isDormant &&= isInBackground;
    }
    if (tabs.current !== this.#lastCurrent) this.#findBar.reset();
  }

  protected override render(): TemplateResult {
    const { current, byAge } = this.#tabs;
    const name = pageName({ url: current?.url ?? blank, title: current?.pageTitle ?? '' }, this);
    const link = current?.hoveredLink;
    return html`
      ${renderTabStrip(this, this.#tabs, this.#commands)}
      ${this.#toolbar.render(this.#addressBar, this.#downloads)} ${this.#downloads.render()}
      ${this.#findBar.render(this.#commands)}
      <div class="pages" role="tabpanel" aria-label=${name}>
        ${repeat(
          byAge,
          (view) => view,
          (view) => view,
        )}
        ${link ? html`<div part="status" dir="ltr">${link}</div>` : nothing}
      </div>
      ${this.notices.render()}
    `;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    this.#toolbar.listenForHolds();
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  protected override updated(): void {
    const { current, views } = this.#tabs;
    const bar = this.renderRoot.querySelector('u-tab-bar');
    if (!current || !bar) return;
    const index = views.indexOf(current);
    if (bar.currentIndex !== index) bar.currentIndex = index;
    this.#persistence.save();
    void this.#addressBar.revealHost();

    const before = this.#lastCurrent;
    if (current === before) return;
    this.#lastCurrent = current;
    if (this.#hadFocusInPage || (!before && this.autofocus)) queueMicrotask(() => this.focus());
    if (before) emit(this, 'u-current-changed', { index, item: current });
  }

  #addTab(url: string, background: boolean, opener?: WebView): WebView {
    const view = document.createElement('u-webview');
    view.part.add('view');
    view.owner = this.#owner;
    this.#copySettingsTo(view, sharedProperties);
    if (opener) view.offTheRecord = opener.offTheRecord;
    view.url = url;
    view.addEventListener('u-download-changed', ({ detail }) =>
      this.#downloads.note(detail.download),
    );
    for (const type of viewEvents) view.addEventListener(type, (event) => this.#relay(event, view));
    this.#tabs.add(view, opener);
    if (!background) this.#tabs.current = view;
    this.requestUpdate();
    return view;
  }

  #copySettingsTo(view: WebView, names: readonly (typeof sharedProperties)[number][]): void {
    Object.assign(view, Object.fromEntries(names.map((name) => [name, this[name]])));
  }

  #relay(event: CustomEvent<unknown>, view: WebView): void {
    const { type, detail, cancelable } = event;
    if (type === 'u-load-started' || type === 'u-load-finished') this.#addressBar.dropDraft(view);
    if (type === 'u-page-changed') this.#addressBar.pageChanged(view);
    if (type === 'u-load-started' && view === this.#tabs.current) this.#findBar.reset();
    this.requestUpdate();
    const copy = new CustomEvent(event.type, { detail, cancelable });
    if (!this.dispatchEvent(copy)) event.preventDefault();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const isInOverlay = event
      .composedPath()
      .some((node) => (node as Partial<Element>).matches?.('dialog, :popover-open'));
    const shortcut =
      !event.defaultPrevented && !isInOverlay && pressedShortcut(event, allShortcuts);
    if (shortcut && this.#commands.runShortcut(shortcut)) event.preventDefault();
  }
}
