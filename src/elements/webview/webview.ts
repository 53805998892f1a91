import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { emit } from '../../core/emit.js';
import { numberWhere, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { quote, warn } from '../../core/warn.js';
import { isOnShow } from '../../dom/flat-tree.js';
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { blank, isAllowed, originOf, parseUrl } from './addresses.js';
import { blankPage, EngineSession, type AddressEventType } from './engine-session.js';
import type {
  Capability,
  Download,
  EngineView,
  FailureCause,
  FindOptions,
  FindResult,
  HistoryEntry,
  LoadFailure,
  OpenedWindow,
  PageState,
} from './engine.js';
import { iframeEngine } from './engines/iframe-engine.js';
import { noMatches } from './engines/page-connection.js';
import { renderErrorPage } from './error-page.js';
import { FullScreenController } from './full-screen-controller.js';
import { truncate } from './limits.js';
import type { Notices } from './notices.js';
import { DefaultUi } from './requests/default-ui.js';
import { RequestQueue } from './requests/request-queue.js';
import type { WebRequest, WindowDestination } from './requests/types.js';
import { checkSettings, settingNames } from './settings.js';
import { triggerWebAction, type WebAction } from './web-actions.js';
import { WebViewBase } from './webview-base.js';
import { styles } from './webview.styles.js';

export interface AddressDetail {
  url: string;
  webView: WebView;
}

export interface LoadFailedDetail extends AddressDetail {
  cause: FailureCause;
  description: string;
}

export interface RequestDetail {
  request: WebRequest;
  webView: WebView;
}

export interface DownloadDetail {
  download: Download;
  webView: WebView;
}

export interface FullScreenDetail {
  origin: string;
  webView: WebView;
}

/** The shell around a view, which handles its shortcuts and opens its new windows as tabs. */
export interface ViewOwner {
  readonly notices: Notices;
  shortcuts(): readonly string[];
  pressShortcut(shortcut: string): void;
  openTab(url: string, background: boolean, opener: WebView): WebView;
  closeTab(view: Element): void;
  bringToFront(view: Element): void;
}

export const zoomType = numberWhere('a number from 0.25 to 5', (zoom) => zoom >= 0.25 && zoom <= 5);

/**
 * Shows a web page, with its dialogs, menus and error pages.
 *
 * @csspart page - The box that the engine fills.
 * @csspart error - The error page.
 * @csspart dialog - The default dialog for a request.
 * @csspart notice - The toast for a blocked pop-up or address, and for full screen.
 * @fires {CustomEvent<AddressDetail>} u-load-started - A page has begun to load.
 * @fires {CustomEvent<AddressDetail>} u-load-finished - It has loaded.
 * @fires {CustomEvent<AddressDetail>} u-load-stopped - It was stopped, or led to no page.
 * @fires {CustomEvent<LoadFailedDetail>} u-load-failed - A load failed, or an address was refused. Cancel this to show no error page or notice.
 * @fires {CustomEvent<AddressDetail>} u-link-hovered - The pointer or the focus is on a link, or on none if `url` is empty.
 * @fires {CustomEvent<AddressDetail>} u-page-changed - The address, title, icon, history, zoom or state of loading changed.
 * @fires {CustomEvent<RequestDetail>} u-request - The page asks for something. Cancel this to answer it yourself.
 * @fires {CustomEvent<FullScreenDetail>} u-full-screen-requested - The page asks to fill the screen. Cancel this to refuse.
 * @fires {CustomEvent<DownloadDetail>} u-download-changed - A download has begun, come further or ended.
 */
export class WebView extends WebViewBase {
  static override styles: CSSResultGroup = styles;

  /** The size of the page's content. */
  @property(zoomType) zoomFactor = 1;

  /** @internal */
  owner?: ViewOwner;

  /**
   * Holds back the first load, for a restored tab that has not been shown yet.
   *
   * @internal
   */
  isDormant = false;

  readonly #fullScreen = new FullScreenController(this, {
    ask: (origin = originOf(this.#state.url)): boolean =>
      emit(this, 'u-full-screen-requested', { origin, webView: this }, { cancelable: true }),
    changed: (): void => this.#onFullScreenChange(),
  });
  readonly #sizeWatcher = new ResizeWatcher(() => this.requestUpdate());
  readonly #requests = new RequestQueue(this);
  readonly #defaultUi = new DefaultUi(this, this.#requests);
  #session?: EngineSession | undefined;
  /** Loaded at the next update, so that settings assigned in the same task apply to it. */
  #pendingUrl?: string | undefined;
  /** The window that this view was opened for, until its engine has it. */
  #opened?: OpenedWindow | undefined;
  #hasChanged = false;

  /** The page's address. Assign one to load it. One that a page asks for shows only once it is there. */
  @property(text)
  get url(): string {
    const pending = this.#pendingUrl && this.#resolve(this.#pendingUrl);
    if (pending && this.allows(pending)) return pending;
    return this.#session?.destination ?? this.#state.url;
  }

  set url(url: string | undefined) {
    // A framework that binds `url` both ways assigns the current value, which must not reload.
    if (this.#resolve(url || blank) !== this.url || this.#pendingUrl) this.load(url ?? blank);
  }

  /** The page's title, if it is known. */
  get pageTitle(): string {
    return this.#state.title;
  }

  /** The address of the page's icon, if it is known. */
  get icon(): string {
    return this.autoLoadIconsForPage ? this.#state.icon : '';
  }

  /** False if the page cannot be seen into, and so may have gone to another address than `url`. */
  get verified(): boolean {
    return this.#state.verified;
  }

  /** Whether a page is on its way. */
  get loading(): boolean {
    const isDue = this.#pendingUrl !== undefined && this.url !== blank && !this.isDormant;
    return !!this.#session?.loading || isDue;
  }

  /** How far the load has come, from 0 to 1, or null if the engine cannot tell. */
  get loadProgress(): number | null {
    return this.#state.progress;
  }

  /** Why an error page is shown, if one is. */
  get failure(): LoadFailure | null {
    return this.#session?.failure ?? null;
  }

  /** The address of the link under the pointer or with the focus. */
  get hoveredLink(): string {
    return this.#session?.hoveredLink ?? '';
  }

  /** Whether the view or its page fills the screen. */
  get fullScreen(): boolean {
    return this.#fullScreen.isOn;
  }

  /** The pages of this view, oldest first. */
  get history(): readonly HistoryEntry[] {
    return this.#state.history;
  }

  /** The place of the current page in `history`. */
  get historyIndex(): number {
    return this.#state.historyIndex;
  }

  /** Whether there is a page to go back to. */
  get canGoBack(): boolean {
    return this.can('history') && this.historyIndex > 0;
  }

  /** Whether there is a page to go forward to. */
  get canGoForward(): boolean {
    return this.can('history') && this.historyIndex < this.history.length - 1;
  }

  /**
   * Whether `url` is the address of a page that is not shown yet.
   *
   * @internal
   */
  get isNavigating(): boolean {
    return this.url !== this.#state.url;
  }

  /** @internal */
  get hasBadCertificate(): boolean {
    return !!this.#state.hasBadCertificate;
  }

  /**
   * The address to save: that of the page, since one on its way may be a download. An empty view gives
   * the address that it waits for, or the one that was refused, which may be allowed later.
   *
   * @internal
   */
  get intendedUrl(): string {
    if (this.#state.url !== blank) return this.#state.url;
    return this.url === blank ? (this.#pendingUrl ?? this.failure?.url ?? blank) : this.url;
  }

  /** Whether the engine can do something, for the page that it now shows. */
  can(capability: Capability): boolean {
    const { capabilities } = this.engine ?? iframeEngine;
    return capabilities.includes(capability) && !this.#state.unavailable.includes(capability);
  }

  /** Whether `allowedSchemes` and `allowedOrigins` let an absolute address be loaded. */
  allows(url: string): boolean {
    const ownOrigin = this.isHydrated ? this.ownerDocument.defaultView?.origin : undefined;
    return isAllowed(url, this, ownOrigin ?? 'null');
  }

  /** Loads an address, even the one that is shown. A relative one starts from the document's. */
  load(url: string): void {
    this.#pendingUrl = text.parse(url)?.trim() || blank;
    this.isDormant = false;
    this.#requests.resetSilencing();
    this.requestUpdate();
  }

  /** Goes back one page. */
  goBack(): void {
    this.goBackOrForward(-1);
  }

  /** Goes forward one page. */
  goForward(): void {
    this.goBackOrForward(1);
  }

  /** Moves through `history` by a number of pages. */
  goBackOrForward(offset: number): void {
    this.#requests.resetSilencing();
    if (this.can('history') && Number.isInteger(offset)) this.#updatedEngineView()?.go?.(offset);
  }

  /** Loads the page again. */
  reload(): void {
    const engineView = this.#updatedEngineView();
    this.#requests.resetSilencing();
    if (this.failure || !engineView) this.load(this.url);
    else engineView.reload();
  }

  /** Stops a load. */
  stop(): void {
    const engineView = this.#updatedEngineView();
    if (this.can('stop')) engineView?.stop?.();
  }

  /** Marks the matches of a text, and shows one. The same text again moves on; an empty one clears. */
  async findText(text: string, options: FindOptions = {}): Promise<FindResult> {
    const found = this.can('find') ? this.#updatedEngineView()?.find?.(text, options) : undefined;
    return (await found) ?? noMatches;
  }

  /** Runs code in the page, and gives a JSON copy of its result. It rejects if the code throws or cannot be run. */
  async runJavaScript(code: string): Promise<unknown> {
    const engineView = this.#updatedEngineView();
    if (this.can('runJavaScript') && engineView?.runJavaScript)
      return engineView.runJavaScript(code);
    throw new Error(
      'runJavaScript() cannot reach this page. It must have loaded, and in an iframe it must be on ' +
        'your origin or include the bridge with data-scriptable.',
    );
  }

  /** Does what a browser's menus do, such as `copy` or `exit-full-screen`. Gives whether it could. */
  triggerWebAction(action: WebAction): Promise<boolean> {
    const engineView = this.#updatedEngineView();
    return triggerWebAction(action, this, engineView);
  }

  /** Moves the focus into the page. */
  override focus(options?: FocusOptions): void {
    const engineView = this.#updatedEngineView();
    this.#container?.focus(options);
    if (!this.failure) engineView?.focus();
  }

  /**
   * Lets the page ask the user before its tab is closed. Gives nothing if no page could ask.
   *
   * @internal
   */
  mayClose(): Promise<boolean> | undefined {
    return this.failure ? undefined : this.#session?.engineView?.mayClose?.();
  }

  /** @internal */
  pageChanged(): void {
    this.#hasChanged = true;
    this.requestUpdate();
  }

  /** @internal */
  pressShortcut(shortcut: string): void {
    if (shortcut === 'Escape' && this.fullScreen) this.#fullScreen.leave();
    else this.owner?.pressShortcut(shortcut);
  }

  /** @internal */
  allowsFullScreen(origin: string): boolean {
    return this.#fullScreen.approve(origin);
  }

  /** @internal */
  openWindow(url: string, destination: WindowDestination, opened?: OpenedWindow): void {
    if (this.owner) {
      const tab = this.owner.openTab(url, destination === 'background-tab', this);
      tab.#opened = opened;
      tab.load(url);
      return;
    }
    opened?.discard();
    const features = destination === 'dialog' ? 'noopener,popup' : 'noopener';
    this.ownerDocument.defaultView?.open(url, '_blank', features);
  }

  /** @internal */
  emitDownload(download: Download): void {
    emit(this, 'u-download-changed', { download, webView: this });
  }

  /** @internal */
  emitAddress(type: AddressEventType, url: string): void {
    emit(this, type, { url, webView: this });
  }

  /** @internal */
  emitFailure({ url, cause, description = '' }: LoadFailure): boolean {
    const detail = { url, cause, description, webView: this };
    return emit(this, 'u-load-failed', detail, { cancelable: true });
  }

  /** @internal */
  emitRequest(request: WebRequest): boolean {
    return emit(this, 'u-request', { request, webView: this }, { cancelable: true });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizeWatcher.watch();
    this.#endSession();
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    this.addEventListener('keydown', ({ key }) => key === 'Escape' && this.#fullScreen.leave());
  }

  protected override render(): TemplateResult {
    const { failure } = this;
    const showsError = failure && this.errorPageEnabled;
    const showsRequest = this.#requests.waiting.length > 0 && isOnShow(this);
    return html`
      <div part="page" class=${failure ? 'covered' : ''} tabindex="-1"></div>
      ${showsError ? renderErrorPage(failure, this, () => this.#retry()) : nothing}
      ${showsRequest ? this.#defaultUi.render() : nothing} ${this.notices.render()}
    `;
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.isConnected) return;
    // A hidden view shows no dialog. Its size changes when it is shown, and then it renders one.
    this.#sizeWatcher.watch(this.#requests.waiting.length > 0 ? [this] : []);
    if (this.#session?.engine !== (this.engine ?? iframeEngine)) this.#startSession();
    const session = this.#session as EngineSession;
    if (changed.has('zoomFactor') && this.can('zoom')) session.engineView?.zoom?.(this.zoomFactor);
    if (settingNames.some((name) => changed.has(name))) session.engineView?.settingsChanged?.();
    if (changed.has('allowedOrigins') || changed.has('allowedSchemes')) this.#leaveIfForbidden();
    this.#loadPendingUrl();
    if (this.url !== blank || this.failure) checkSettings(this);

    const isReassigned = (name: string): boolean => changed.get(name) !== undefined;
    if (
      !this.#hasChanged &&
      !['zoomFactor', 'offTheRecord', 'autoLoadIconsForPage'].some(isReassigned)
    )
      return;
    this.#hasChanged = false;
    this.emitAddress('u-page-changed', this.url);
  }

  get #state(): PageState {
    return this.#session?.state ?? blankPage;
  }

  get #container(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector('[part=page]');
  }

  /** Updates first, so that a command reaches the engine after any load that was asked for. */
  #updatedEngineView(): EngineView | undefined {
    this.updateNow();
    return this.#session?.engineView;
  }

  #resolve(address: string): string | undefined {
    return parseUrl(address, this.isHydrated ? this.baseURI : undefined)?.href;
  }

  #startSession(): void {
    this.#endSession();
    const container = this.#container as HTMLElement;
    this.#session = new EngineSession(this, this.engine ?? iframeEngine, container, this.#requests);
  }

  /** A frame loses its page as it leaves the document, so the next session loads that again. */
  #endSession(): void {
    const session = this.#session;
    if (!session) return;
    if (this.#pendingUrl === undefined && this.url !== blank) this.#pendingUrl = this.url;
    this.#session = undefined;
    session.end();
  }

  #leaveIfForbidden(): void {
    const { url } = this.#state;
    if (this.allows(url)) return;
    const pending = this.#pendingUrl;
    this.#startSession();
    this.#pendingUrl = pending;
    this.#session?.loadFailed({ url, cause: 'blocked' });
  }

  #loadPendingUrl(): void {
    const [pending, opened] = [this.#pendingUrl, this.#opened];
    if (pending === undefined || this.isDormant) return;
    this.#pendingUrl = this.#opened = undefined;
    const url = this.#resolve(pending) ?? pending;
    if (this.allows(url)) {
      this.#session?.load(url, opened);
      return;
    }
    const allowed = this.allowedOrigins ? 'allowed-schemes and allowed-origins' : 'allowed-schemes';
    warn(this, `url cannot be ${quote(truncate(pending, 100))}. Use an address within ${allowed}.`);
    this.#session?.navigationRefused(url);
  }

  #retry(): void {
    this.#container?.focus();
    this.reload();
  }

  #onFullScreenChange(): void {
    this.pageChanged();
    const text = this.localize('nowFullScreen', { origin: originOf(this.#state.url) });
    if (this.fullScreen) this.notices.show({ text });
    else this.notices.hide();
  }
}
