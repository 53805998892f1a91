import { successorIndex } from '../../collection/successor.js';
import { blank } from '../webview/addresses.js';
import type { WebViewBase } from '../webview/webview-base.js';
import type { WebView } from '../webview/webview.js';

/** The shell, as far as its bars, commands and storage use it. */
export interface ShellHost extends WebViewBase {
  readonly searchTemplate: string;
  readonly storageKey: string;
  readonly webViews: WebView[];
  currentWebView: WebView | null | undefined;
  createTab(url?: string, options?: { background: boolean }): WebView;
  closeTab(view?: WebView): void;
  readonly canReopenClosedTab: boolean;
  reopenClosedTab(): WebView | null;
}

/** Closes a tab for the user, unless its page objects and they choose to stay. */
export async function askToClose(shell: ShellHost, view: WebView): Promise<void> {
  const asking = view.mayClose();
  const mayClose = !asking || (await asking);
  if (mayClose && shell.webViews.includes(view)) shell.closeTab(view);
}

interface ClosedTab {
  readonly url: string;
  readonly zoomFactor: number;
  readonly index: number;
}

const maxClosedTabs = 25;

/** A shell's views, in the order of their tabs, and which is current. */
export class OpenTabs {
  views: readonly WebView[] = [];
  /** The same views, oldest first. A frame that is moved loses its page, so this is the DOM's order. */
  byAge: readonly WebView[] = [];
  current?: WebView | undefined;
  /** The tabs that can be opened again, the last one closed at the end. */
  closed: ClosedTab[] = [];

  readonly #openers = new WeakMap<WebView, WebView>();

  /** A tab goes at the end, or else after its opener and those that it has opened before. */
  add(view: WebView, opener?: WebView): void {
    const isOfOpener = (other: WebView): boolean =>
      other === opener || this.#openers.get(other) === opener;
    const place = opener ? this.views.findLastIndex(isOfOpener) + 1 : this.views.length;
    if (opener) this.#openers.set(view, opener);
    this.views = this.views.toSpliced(place, 0, view);
    this.byAge = [...this.byAge, view];
    this.current ??= view;
  }

  remove(view: WebView): void {
    const before = this.views;
    const { intendedUrl: url, zoomFactor, offTheRecord } = view;
    if (url !== blank && !offTheRecord) {
      const tab = { url, zoomFactor, index: before.indexOf(view) };
      this.closed = [...this.closed, tab].slice(-maxClosedTabs);
    }
    this.views = before.filter((other) => other !== view);
    this.byAge = this.byAge.filter((other) => other !== view);
    if (view !== this.current) return;
    const opener = this.views.find((other) => other === this.#openers.get(view));
    const next = successorIndex(before, before.indexOf(view), this.views, () => true);
    this.current = opener ?? this.views[next];
  }

  move(from: number, to: number): void {
    const view = this.views[from];
    if (view) this.views = this.views.toSpliced(from, 1).toSpliced(to, 0, view);
  }
}
