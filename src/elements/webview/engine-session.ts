import { emit } from '../../core/emit.js';
import { blank, isAllowed, isWebAddress, shownAddress, type AddressPolicy } from './addresses.js';
import type {
  PageState,
  EngineHost,
  EngineView,
  LoadFailure,
  WebEngine,
  WebSettings,
} from './engine.js';
import { clip, clipName, longest, RateLimit } from './limits.js';
import type { Gate } from './requests/request-router.js';
import type { Reply, RequestDetails, RequestType } from './requests/types.js';
import { settingNames } from './webview-base.js';
import type { WebView } from './webview.js';

export const blankPage: PageState = {
  url: blank,
  verified: true,
  title: '',
  icon: '',
  progress: null,
  history: [],
  historyIndex: -1,
  unavailable: ['find'],
};

/** The view's page fetches an icon, so it must not be one more way to reach a forbidden address. */
function usableIcon(icon: string, policy: AddressPolicy, self: string): string {
  if (icon.startsWith('data:image/')) return icon.length <= longest.icon ? icon : '';
  return isWebAddress(icon) && isAllowed(icon, policy, self) ? icon : '';
}

/** What an engine says of its page, cut down to what is safe to show. */
function limitState(
  changes: Partial<PageState>,
  policy: AddressPolicy,
  self: string,
): Partial<PageState> {
  const { title, icon, history } = changes;
  return {
    ...changes,
    ...(title !== undefined && { title: clipName(title) }),
    ...(icon !== undefined && { icon: usableIcon(icon, policy, self) }),
    ...(history && {
      history: history.map(({ url, title }) => ({ url, title: clipName(title) })),
    }),
  };
}

function limitHoveredLink(url: string): string {
  return clip(shownAddress(url), longest.message);
}

function isSameState(first: PageState, second: PageState): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

/** One view's time with one engine: the engine's host, and what the engine has told it. */
export class Session implements EngineHost {
  readonly engine: WebEngine;
  readonly container: HTMLElement;
  engineView?: EngineView;
  state = blankPage;
  loading = false;
  hoveredLink = '';
  failure?: LoadFailure | undefined;
  /** An address that the user or the application asked for, until its page is there. */
  destination?: string | undefined;

  readonly #webView: WebView;
  readonly #gate: Gate;
  readonly #recoveries = new RateLimit(2, 60_000);
  #hasEnded = false;

  constructor(webView: WebView, engine: WebEngine, container: HTMLElement, gate: Gate) {
    this.#webView = webView;
    this.engine = engine;
    this.container = container;
    this.#gate = gate;
  }

  get settings(): WebSettings {
    const values = settingNames.map((name) => [name, this.#webView[name]]);
    return Object.fromEntries(values) as WebSettings;
  }

  get shortcuts(): readonly string[] {
    return this.#webView.owner?.shortcuts ?? ['Escape'];
  }

  /** The engine starts with the first page, so an empty view costs nothing. */
  load(url: string): void {
    if (url === blank && !this.engineView && !this.failure) return;
    this.destination = url;
    try {
      if (!this.engineView) {
        this.engineView = this.engine.createView(this);
        if (this.#webView.can('zoom')) this.engineView.zoom?.(this.#webView.zoomFactor);
      }
    } catch (error) {
      this.loadFailed({ url, cause: 'engine', description: (error as Error).message });
      return;
    }
    this.engineView.load(url);
  }

  end(): void {
    this.#hasEnded = true;
    this.#gate.desk.rejectAll();
    this.engineView?.destroy();
  }

  allows(url: string): boolean {
    return this.#webView.allows(url);
  }

  update(changes: Partial<PageState>): void {
    const before = this.state;
    this.state = { ...before, ...limitState(changes, this.#webView, this.#webView.ownOrigin) };
    if (!isSameState(before, this.state)) this.#changed();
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

  loadFailed(failure: LoadFailure): void {
    const { url, cause, description = '' } = failure;
    this.#endLoad();
    this.#gate.desk.rejectAll();
    this.update({ url, title: '', icon: '', unavailable: blankPage.unavailable });
    const detail = { url, cause, description, webView: this.#webView };
    this.failure = failure;
    const isShown =
      this.#hasEnded || emit(this.#webView, 'u-load-failed', detail, { cancelable: true });
    if (!isShown) this.failure = undefined;
  }

  navigationRefused(url: string): void {
    if (this.#hasEnded) return;
    // With no page to stay on, the refusal takes the page's place.
    this.#gate.refuse(
      url,
      this.engineView ? undefined : (failure): void => void (this.failure = failure),
    );
    this.#changed();
  }

  crashed(description?: string): void {
    this.#gate.desk.rejectAll();
    if (this.#recoveries.admits()) this.engineView?.reload();
    else this.loadFailed({ url: this.state.url, cause: 'crashed', description });
  }

  linkHovered(link: string): void {
    const url = limitHoveredLink(link);
    if (url === this.hoveredLink) return;
    this.hoveredLink = url;
    this.#emit('u-link-hovered', url);
  }

  /** A page may claim any key, but only those that it was given count, and only with the focus. */
  shortcutPressed(shortcut: string): void {
    const focused = (this.container.getRootNode() as ShadowRoot).activeElement;
    const counts = this.container.contains(focused) && this.shortcuts.includes(shortcut);
    if (counts) this.#webView.pressShortcut(shortcut);
  }

  request<Type extends RequestType>(details: RequestDetails<Type>, reply: Reply<Type>): () => void {
    if (!this.#hasEnded) return this.#gate.raise(details, reply);
    reply(null);
    return () => undefined;
  }

  #leavePage(): void {
    if (this.#hasEnded) return;
    this.#gate.desk.rejectAll();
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

  #emit(
    type: 'u-load-started' | 'u-load-finished' | 'u-load-stopped' | 'u-link-hovered',
    url: string,
  ): void {
    if (!this.#hasEnded) emit(this.#webView, type, { url, webView: this.#webView });
  }
}
