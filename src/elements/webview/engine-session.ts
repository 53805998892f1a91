import { blank, isWebAddress, shownAddress } from './addresses.js';
import type {
  Download,
  EngineHost,
  EngineView,
  FailureCause,
  LoadFailure,
  OpenedWindow,
  PageState,
  WebEngine,
  WebSettings,
} from './engine.js';
import { agentCommands, holdsFocus } from './engines/page-connection.js';
import { cleanName, maxLength, RateLimit, truncate } from './limits.js';
import type { RequestQueue } from './requests/request-queue.js';
import type { Reply, RequestDetails, RequestType } from './requests/types.js';
import { settingNames, type ViewSettings } from './settings.js';

export type AddressEventType =
  'u-load-started' | 'u-load-finished' | 'u-load-stopped' | 'u-link-hovered' | 'u-page-changed';

/** What a session needs of its web view. */
interface SessionView extends ViewSettings {
  readonly owner?: { shortcuts(): readonly string[]; closeTab(view: Element): void };
  readonly zoomFactor: number;
  allows(url: string): boolean;
  allowsFullScreen(origin: string): boolean;
  pageChanged(): void;
  emitDownload(download: Download): void;
  pressShortcut(shortcut: string): void;
  emitAddress(type: AddressEventType, url: string): void;
  /** Gives false if a listener cancelled the event. */
  emitFailure(failure: LoadFailure): boolean;
}

export const blankPage: PageState = {
  url: blank,
  verified: true,
  title: '',
  icon: '',
  progress: null,
  history: [],
  historyIndex: -1,
  unavailable: agentCommands,
};

/** Hosts one engine for one web view, and keeps the page's state as that engine reports it. */
export class EngineSession implements EngineHost {
  readonly engine: WebEngine;
  readonly container: HTMLElement;
  engineView?: EngineView;
  state = blankPage;
  loading = false;
  hoveredLink = '';
  failure?: LoadFailure | undefined;
  /** An address that the user or the application asked for, until its page is there. */
  destination?: string | undefined;

  readonly #webView: SessionView;
  readonly #requests: RequestQueue;
  readonly #recoveries = new RateLimit(2, 60_000);
  #hasEnded = false;
  #isOpenedByPage = false;

  constructor(
    webView: SessionView,
    engine: WebEngine,
    container: HTMLElement,
    requests: RequestQueue,
  ) {
    this.#webView = webView;
    this.engine = engine;
    this.container = container;
    this.#requests = requests;
  }

  get settings(): WebSettings {
    const values = settingNames.map((name) => [name, this.#webView[name]]);
    return Object.fromEntries(values) as WebSettings;
  }

  get shortcuts(): readonly string[] {
    return this.#webView.owner?.shortcuts() ?? ['Escape'];
  }

  /** The engine starts with the first page, so an empty view costs nothing. */
  load(url: string, opened?: OpenedWindow): void {
    if (url === blank && !this.engineView && !this.failure && !opened) return;
    this.destination = url;
    this.#isOpenedByPage = !!opened;
    try {
      if (!this.engineView) {
        this.engineView = this.engine.createView(this);
        if (this.#webView.can('zoom')) this.engineView.zoom?.(this.#webView.zoomFactor);
      }
    } catch (error) {
      this.loadFailed({ url, cause: 'engine', description: (error as Error).message });
      return;
    }
    if (opened && this.engineView.adopt) this.engineView.adopt(url, opened);
    else this.engineView.load(url);
  }

  end(): void {
    this.#hasEnded = true;
    this.#requests.rejectAll();
    this.engineView?.destroy();
  }

  allows(url: string): boolean {
    return this.#webView.allows(url);
  }

  update(changes: Partial<PageState>): void {
    const before = this.state;
    const { title, icon, history } = changes;
    // These come from the page, so cut them down to what is safe to show.
    this.state = {
      ...before,
      ...changes,
      ...(title !== undefined && { title: cleanName(title) }),
      ...(icon !== undefined && { icon: this.#isUsableIcon(icon) ? icon : '' }),
      ...(history && {
        history: history.map(({ url, title }) => ({ url, title: cleanName(title) })),
      }),
    };
    if (JSON.stringify(before) !== JSON.stringify(this.state)) this.#changed();
  }

  loadStarted(url: string): void {
    if (url !== this.destination) this.destination = undefined;
    this.loading = true;
    this.#leavePage();
    this.#emit('u-load-started', url);
  }

  pageReplaced(): void {
    this.failure = this.destination = undefined;
    this.#leavePage();
  }

  loadFinished(): void {
    if (this.#endLoad()) this.#emit('u-load-finished', this.state.url);
  }

  loadStopped(): void {
    if (this.#endLoad()) this.#emit('u-load-stopped', this.state.url);
  }

  loadGaveNoPage(url: string): void {
    this.loadStopped();
    if (!this.#hasEnded) this.#requests.showFailure({ url, cause: 'no-page' });
  }

  loadFailed(failure: LoadFailure): void {
    this.#endLoad();
    this.#requests.rejectThoseOfPage();
    this.update({ url: failure.url, title: '', icon: '', unavailable: blankPage.unavailable });
    this.failure = failure;
    const isShown = this.#hasEnded || this.#webView.emitFailure(failure);
    if (!isShown) this.failure = undefined;
  }

  navigationRefused(url: string, cause?: FailureCause): void {
    if (this.#hasEnded) return;
    // A view with a page stays on it and shows a notice. An empty one shows an error page.
    if (this.engineView) this.#requests.refuse(url, cause);
    else this.#requests.refuse(url, cause, (failure) => (this.failure = failure));
    this.#changed();
  }

  closeRequested(): void {
    if (!this.#hasEnded) this.#webView.owner?.closeTab(this.#webView);
  }

  allowsFullScreen(origin: string): boolean {
    return !this.#hasEnded && this.#webView.allowsFullScreen(origin);
  }

  /** A download goes on after its tab has closed, so this is reported even then. */
  downloadChanged(download: Download): void {
    this.#webView.emitDownload(download);
  }

  crashed(description?: string): void {
    this.#requests.rejectThoseOfPage();
    if (this.#recoveries.admits()) this.engineView?.reload();
    else this.loadFailed({ url: this.state.url, cause: 'crashed', description });
  }

  linkHovered(link: string): void {
    const url = truncate(shownAddress(link), maxLength.message);
    if (url === this.hoveredLink) return;
    this.hoveredLink = url;
    this.#emit('u-link-hovered', url);
  }

  /** A page could fake a key press, so accept only listed shortcuts, and only while it has the focus. */
  shortcutPressed(shortcut: string): void {
    const isGenuine = holdsFocus(this.container) && this.shortcuts.includes(shortcut);
    if (isGenuine) this.#webView.pressShortcut(shortcut);
  }

  request<Type extends RequestType>(
    details: RequestDetails<Type>,
    reply: Reply<Type>,
    fallback?: () => void,
  ): () => void {
    if (this.#hasEnded) {
      reply(null);
      return () => undefined;
    }
    const onAnswer: Reply<Type> = (answer) => {
      reply(answer);
      const isOnlyForDownload = this.#isOpenedByPage && this.state.history.length === 0;
      if (details.type === 'download' && isOnlyForDownload) this.closeRequested();
    };
    return this.#requests.raise(details, onAnswer, fallback);
  }

  requestWindow(details: RequestDetails<'new-window'>, opened: OpenedWindow): void {
    if (this.#hasEnded) opened.discard();
    else this.#requests.raiseWindow(details, (answer) => answer ?? opened.discard(), opened);
  }

  /** The host page fetches the icon, so the icon's address must be an allowed one too. */
  #isUsableIcon(icon: string): boolean {
    if (icon.startsWith('data:image/')) return icon.length <= maxLength.icon;
    return isWebAddress(icon) && this.allows(icon);
  }

  #leavePage(): void {
    if (this.#hasEnded) return;
    this.#requests.rejectThoseOfPage();
    this.linkHovered('');
    this.#changed();
  }

  #endLoad(): boolean {
    const { loading } = this;
    this.loading = false;
    this.destination = undefined;
    this.state = { ...this.state, progress: null };
    this.#changed();
    return loading;
  }

  #changed(): void {
    if (!this.#hasEnded) this.#webView.pageChanged();
  }

  #emit(type: AddressEventType, url: string): void {
    if (!this.#hasEnded) this.#webView.emitAddress(type, url);
  }
}
