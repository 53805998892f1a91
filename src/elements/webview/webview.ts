import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { emit } from '../../core/emit.js';
import { numberWhere, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { quote, warn } from '../../core/warn.js';
import { isOnShow } from '../../dom/flat-tree.js';
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { WordsController } from '../../i18n/words-controller.js';
import { blank, isAllowed, originOf, parseUrl } from './addresses.js';
import { blankPage, Session } from './engine-session.js';
import type {
  Capability,
  EngineView,
  FindOptions,
  FindResult,
  HistoryEntry,
  LoadFailure,
  PageState,
} from './engine.js';
import { iframeEngine } from './engines/iframe-engine.js';
import { noMatches } from './engines/page-connection.js';
import { renderErrorPage } from './error-page.js';
import { containInnerEvents } from './events.js';
import { FullScreen } from './full-screen-controller.js';
import { clip } from './limits.js';
import { Notices } from './notices.js';
import { renderRequests } from './requests/default-ui.js';
import { Gate } from './requests/request-router.js';
import { checkSettings } from './settings.js';
import { settingNames, WebElement } from './webview-base.js';
import { styles } from './webview.styles.js';
import { sayer } from './words.js';

/** What a view leaves to the shell around it. */
export interface ViewOwner {
  readonly shortcuts: readonly string[];
  pressShortcut(shortcut: string): void;
  openTab(url: string, background: boolean, opener: WebView): void;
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
 */
export class WebView extends WebElement {
  static override styles: CSSResultGroup = styles;

  /** The size of the page's content. */
  @property(zoomType) zoomFactor = 1;

  /** @internal */
  owner?: ViewOwner;

  readonly #say = sayer(new WordsController(this));
  readonly #notices = new Notices(this);
  readonly #fullScreen = new FullScreen(this, () => this.#onFullScreenChange());
  readonly #showing = new ResizeWatcher(() => this.requestUpdate());
  readonly #gate = new Gate(this, this.#notices, this.#say);
  readonly #desk = this.#gate.desk;
  #session?: Session | undefined;
  /** An address to load at the next update, when the properties set beside it are known too. */
  #wanted?: string | undefined;
  #hasChanged = false;

  /** The page's address. Assign one to load it. One that a page asks for shows only once it is there. */
  @property(text)
  get url(): string {
    const wanted = this.#wanted && this.#resolve(this.#wanted);
    if (wanted && this.allows(wanted)) return wanted;
    return this.#session?.destination ?? this.#state.url;
  }

  set url(url: string | undefined) {
    // An application that mirrors `url` hands it straight back.
    if (this.#resolve(url || blank) !== this.url || this.#wanted) this.load(url ?? blank);
  }

  /** The page's title, if it is known. */
  get pageTitle(): string {
    return this.#state.title;
  }

  /** The address of the page's icon, if it is known. */
  get icon(): string {
    return this.#state.icon;
  }

  /** False if the page cannot be seen into, and so may have gone to another address than `url`. */
  get verified(): boolean {
    return this.#state.verified;
  }

  /** Whether a page is on its way. */
  get loading(): boolean {
    return !!this.#session?.loading || (this.#wanted !== undefined && this.url !== blank);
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
   * Whether `url` is that of a page still to come.
   *
   * @internal
   */
  get isHeadingElsewhere(): boolean {
    return this.url !== this.#state.url;
  }

  /**
   * `url`, or else the address that was refused in an empty view, which may be allowed another day.
   *
   * @internal
   */
  get intendedUrl(): string {
    return this.url === blank ? (this.#wanted ?? this.failure?.url ?? blank) : this.url;
  }

  /** @internal */
  get ownOrigin(): string {
    return this.isHydrated ? (this.ownerDocument.defaultView?.origin ?? 'null') : 'null';
  }

  /** Whether the engine can do something, for the page that it now shows. */
  can(capability: Capability): boolean {
    const { capabilities } = this.engine ?? iframeEngine;
    return capabilities.includes(capability) && !this.#state.unavailable.includes(capability);
  }

  /** Whether `allowedSchemes` and `allowedOrigins` let an absolute address be loaded. */
  allows(url: string): boolean {
    return isAllowed(url, this, this.ownOrigin);
  }

  /** Loads an address, even the one that is shown. A relative one starts from the document's. */
  load(url: string): void {
    this.#wanted = text.parse(url)?.trim() || blank;
    this.#desk.forgive();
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
    this.#desk.forgive();
    if (this.can('history') && Number.isInteger(offset)) this.#engineView?.go?.(offset);
  }

  /** Loads the page again. */
  reload(): void {
    const engineView = this.#engineView;
    this.#desk.forgive();
    if (this.failure || !engineView) this.load(this.url);
    else engineView.reload();
  }

  /** Stops a load. */
  stop(): void {
    const engineView = this.#engineView;
    if (this.can('stop')) engineView?.stop?.();
  }

  /** Marks the matches of a text, and shows one. The same text again moves on; an empty one clears. */
  async findText(text: string, options: FindOptions = {}): Promise<FindResult> {
    const found = this.can('find') ? this.#engineView?.find?.(text, options) : undefined;
    return (await found) ?? noMatches;
  }

  /** Moves the focus into the page. */
  override focus(options?: FocusOptions): void {
    const engineView = this.#engineView;
    this.#container?.focus(options);
    if (!this.failure) engineView?.focus();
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

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#showing.watch();
    this.#endSession();
  }

  protected override firstUpdated(): void {
    containInnerEvents(this.renderRoot);
    this.addEventListener('keydown', ({ key }) => key === 'Escape' && this.#fullScreen.leave());
  }

  protected override render(): TemplateResult {
    const { failure } = this;
    const isAsking = this.#desk.waiting.length > 0 && isOnShow(this);
    return html`
      <div part="page" class=${failure ? 'covered' : ''} tabindex="-1"></div>
      ${failure ? renderErrorPage(failure, this.#say, () => this.#retry()) : nothing}
      ${isAsking ? renderRequests(this, this.#gate, this.#say) : nothing} ${this.#notices.render()}
    `;
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.isConnected) return;
    // A request of a hidden view waits until that is shown.
    this.#showing.watch(this.#desk.waiting.length > 0 ? [this] : []);
    if (this.#session?.engine !== (this.engine ?? iframeEngine)) this.#startSession();
    const session = this.#session as Session;
    if (changed.has('zoomFactor') && this.can('zoom')) session.engineView?.zoom?.(this.zoomFactor);
    if (settingNames.some((name) => changed.has(name))) session.engineView?.settingsChanged?.();
    if (changed.has('allowedOrigins') || changed.has('allowedSchemes')) this.#leaveIfForbidden();
    this.#loadWanted();
    if (this.url !== blank || this.failure) checkSettings(this);

    const isReassigned = (name: string): boolean => changed.get(name) !== undefined;
    if (!this.#hasChanged && !['zoomFactor', 'offTheRecord'].some(isReassigned)) return;
    this.#hasChanged = false;
    emit(this, 'u-page-changed', { url: this.url, webView: this });
  }

  get #state(): PageState {
    return this.#session?.state ?? blankPage;
  }

  get #container(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector('[part=page]');
  }

  /** The engine, once it has been given what was asked of it so far. */
  get #engineView(): EngineView | undefined {
    this.updateNow();
    return this.#session?.engineView;
  }

  #resolve(address: string): string | undefined {
    return parseUrl(address, this.isHydrated ? this.baseURI : undefined)?.href;
  }

  #startSession(): void {
    this.#endSession();
    const container = this.#container as HTMLElement;
    this.#session = new Session(this, this.engine ?? iframeEngine, container, this.#gate);
  }

  /** A frame loses its page as it leaves the document, so the next session loads that again. */
  #endSession(): void {
    const session = this.#session;
    if (!session) return;
    if (this.#wanted === undefined && this.url !== blank) this.#wanted = this.url;
    this.#session = undefined;
    session.end();
  }

  #leaveIfForbidden(): void {
    const { url } = this.#state;
    if (this.allows(url)) return;
    const wanted = this.#wanted;
    this.#startSession();
    this.#wanted = wanted;
    this.#session?.loadFailed({ url, cause: 'blocked' });
  }

  #loadWanted(): void {
    const wanted = this.#wanted;
    if (wanted === undefined) return;
    this.#wanted = undefined;
    const url = this.#resolve(wanted) ?? wanted;
    if (this.allows(url)) {
      this.#session?.load(url);
      return;
    }
    const allowed = this.allowedOrigins ? 'allowed-schemes and allowed-origins' : 'allowed-schemes';
    warn(this, `url cannot be ${quote(clip(wanted, 100))}. Use an address within ${allowed}.`);
    this.#session?.navigationRefused(url);
  }

  #retry(): void {
    this.#container?.focus();
    this.reload();
  }

  #onFullScreenChange(): void {
    this.pageChanged();
    const text = this.#say('nowFullScreen', { origin: originOf(this.#state.url) });
    if (this.fullScreen) this.#notices.show({ text });
    else this.#notices.hide();
  }
}
