import type { Reply, RequestDetails, RequestType } from './requests/types.js';

export interface WebSettings {
  readonly javascriptEnabled: boolean;
  readonly autoLoadImages: boolean;
  readonly fullScreenSupportEnabled: boolean;
  readonly offTheRecord: boolean;
  readonly cacheEnabled: boolean;
  readonly probeEnabled: boolean;
  readonly customDialogs: boolean;
}

/** What an engine may be able to do: a command, a setting that it obeys, or a request that it raises. */
export type Capability = 'history' | 'stop' | 'find' | 'zoom' | keyof WebSettings | RequestType;

export interface HistoryEntry {
  readonly url: string;
  readonly title: string;
}

export interface PageState {
  /** The address of the page that is shown, never of one that is still on its way. */
  readonly url: string;
  /** Whether the browser vouches for the origin of `url`. */
  readonly verified: boolean;
  readonly title: string;
  readonly icon: string;
  /** From 0 to 1, or null if the engine cannot tell. */
  readonly progress: number | null;
  readonly history: readonly HistoryEntry[];
  readonly historyIndex: number;
  /** The engine's capabilities that do not work on this page. */
  readonly unavailable: readonly Capability[];
}

export type FailureCause =
  | 'invalid-address'
  | 'blocked'
  | 'refused'
  | 'insecure'
  | 'host-not-found'
  | 'network'
  | 'certificate'
  | 'login'
  | 'timeout'
  | 'server'
  | 'no-page'
  | 'crashed'
  | 'engine';

export interface LoadFailure {
  readonly url: string;
  readonly cause: FailureCause;
  /** The engine's own words for it, such as an error code. */
  readonly description?: string;
}

export interface FindOptions {
  /** Moves to the previous match, not the next. */
  readonly backward?: boolean;
  /** Tells capital letters from small ones. */
  readonly caseSensitive?: boolean;
}

export interface FindResult {
  /** Counts from 1, and is 0 with no match. */
  readonly activeMatch: number;
  readonly numberOfMatches: number;
}

/** What a web view gives its engine. The view limits the length and the rate of what it is told. */
export interface EngineHost {
  /** The positioned box to put the page in. */
  readonly container: HTMLElement;
  readonly settings: WebSettings;
  /** The keys to take from the page, such as `Ctrl+F`. */
  readonly shortcuts: readonly string[];
  allows(url: string): boolean;
  update(state: Partial<PageState>): void;
  loadStarted(url: string): void;
  /** Another document has taken the page's place. */
  pageReplaced(): void;
  loadFinished(): void;
  loadStopped(): void;
  /** Says that a load has ended, for all that can be told, and left the page before it in place. */
  loadGaveNoPage(url: string): void;
  /** Shows an error page in place of the page. */
  loadFailed(failure: LoadFailure): void;
  /** Says that the page was kept from going to an address that is not allowed. */
  navigationRefused(url: string): void;
  crashed(description?: string): void;
  linkHovered(url: string): void;
  shortcutPressed(shortcut: string): void;
  /**
   * `reply` is called once, perhaps at once. The result withdraws the request. If the application
   * leaves the request alone, `fallback` is called in place of the view's dialog, before a refusal.
   */
  request<Type extends RequestType>(
    details: RequestDetails<Type>,
    reply: Reply<Type>,
    fallback?: () => void,
  ): () => void;
}

/** One tab of an engine. An optional method is called only if its capability is declared. */
export interface EngineView {
  /** The address is absolute, and allowed. */
  load(url: string): void;
  reload(): void;
  focus(): void;
  destroy(): void;
  go?(offset: number): void;
  stop?(): void;
  find?(text: string, options: FindOptions): Promise<FindResult>;
  zoom?(factor: number): void;
  settingsChanged?(): void;
  /** Lets the page ask the user before its tab is closed. Gives whether it may be. */
  mayClose?(): Promise<boolean>;
}

/** What shows the pages of a `<u-webview>`. */
export interface WebEngine {
  readonly capabilities: readonly Capability[];
  createView(host: EngineHost): EngineView;
}
