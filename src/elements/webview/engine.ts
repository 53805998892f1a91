import type { Reply, RequestDetails, RequestType } from './requests/types.js';

export interface WebSettings {
  readonly javascriptEnabled: boolean;
  readonly autoLoadImages: boolean;
  readonly fullScreenSupportEnabled: boolean;
  readonly offTheRecord: boolean;
  readonly cacheEnabled: boolean;
  readonly probeEnabled: boolean;
  readonly customDialogs: boolean;
  readonly errorPageEnabled: boolean;
  readonly autoLoadIconsForPage: boolean;
  readonly touchIconsEnabled: boolean;
  readonly pdfViewerEnabled: boolean;
  readonly screenCaptureEnabled: boolean;
  readonly ignoreCertificateErrors: boolean;
}

/** What an engine may be able to do: a command, a setting that it obeys, or a request that it raises. */
export type Capability =
  | 'history'
  | 'stop'
  | 'find'
  | 'zoom'
  | 'edit'
  | 'print'
  | 'inspect'
  | 'runJavaScript'
  | keyof WebSettings
  | RequestType;

/** What can be done to a page's selection, or to the text that is being edited in it. */
export type EditAction =
  | 'cut'
  | 'copy'
  | 'paste'
  | 'undo'
  | 'redo'
  | 'select-all'
  | 'unselect'
  | 'toggle-bold'
  | 'toggle-italic'
  | 'toggle-underline';

export interface HistoryEntry {
  readonly url: string;
  readonly title: string;
}

export interface PageState {
  /** The address of the page that is shown, never of one that is still on its way. */
  readonly url: string;
  /** Whether the browser vouches for the origin of `url`. */
  readonly verified: boolean;
  /** Whether the page was let through in spite of an error in its certificate. */
  readonly hasBadCertificate?: boolean;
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

/** A file that is being saved, or has been. */
export interface Download {
  readonly url: string;
  /** Once the file is saved, the name that it was given. */
  readonly fileName: string;
  readonly state: 'in-progress' | 'completed' | 'cancelled' | 'failed';
  readonly receivedBytes: number;
  /** Null if the server has not said. */
  readonly totalBytes: number | null;
  /** Where the file is, once it is saved. */
  readonly path?: string;
  /** Why it failed, if that is known. */
  readonly description?: string;
  cancel(): void;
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
  /** Says that the page was kept from going to an address. With no cause, the address is not allowed. */
  navigationRefused(url: string, cause?: FailureCause): void;
  /** The page has called `close()`. Its tab goes, if it has one. */
  closeRequested(): void;
  /** Asks whether a page may fill the screen. Call it before the page does. */
  allowsFullScreen(origin: string): boolean;
  /** Reports a download that was accepted, and each change to it. Give the same object each time. */
  downloadChanged(download: Download): void;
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
  /** Raises the request for a window that has been made already, so that its tab can `adopt()` it. */
  requestWindow(details: RequestDetails<'new-window'>, opened: OpenedWindow): void;
}

/** A window that a page has opened, and that no tab shows yet. */
export interface OpenedWindow {
  discard(): void;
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
  /** Gives whether the page had anything to do it to. */
  edit?(action: EditAction): Promise<boolean>;
  print?(): void;
  inspect?(): void;
  runJavaScript?(code: string): Promise<unknown>;
  /** Takes the place of the first `load()`, for a window that another view of this engine has opened. */
  adopt?(url: string, opened: OpenedWindow): void;
  settingsChanged?(): void;
  /** Lets the page ask the user before its tab is closed. Gives whether it may be. */
  mayClose?(): Promise<boolean>;
}

/** What shows the pages of a `<u-webview>`. */
export interface WebEngine {
  readonly capabilities: readonly Capability[];
  createView(host: EngineHost): EngineView;
}
