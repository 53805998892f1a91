import type { Notices } from '../webview/notices.js';
import { zoomType, type WebView } from '../webview/webview.js';
import type { Say } from '../webview/words.js';
import { savedSettings, type SavedSetting, type SavedState } from './saved-state.js';
import { ShellStorage, type StorageProblem } from './storage.js';
import type { WebViewShell } from './webview-shell.js';

/** Keeps a shell's tabs, and the settings that its user chose, under its `storage-key`. */
export class Persistence {
  readonly #shell: WebViewShell;
  readonly #notices: Notices;
  readonly #say: Say;
  #storage?: ShellStorage | undefined;
  #chosen: SavedState['settings'] = {};

  constructor(shell: WebViewShell, notices: Notices, say: Say) {
    this.#shell = shell;
    this.#notices = notices;
    this.#say = say;
  }

  choose(name: SavedSetting, value: boolean): void {
    this.#chosen = { ...this.#chosen, [name]: value };
    this.#shell[name] = value;
  }

  /** Opens what is kept under a key that is new. Says whether that had any tabs. */
  restore(firstTab: WebView | undefined): boolean {
    const shell = this.#shell;
    const key = shell.storageKey;
    if (key === (this.#storage?.key ?? '')) return false;
    // What an earlier key holds stays there. Otherwise only a first page that is untouched gives way.
    const replaced = shell.webViews.filter((view) =>
      this.#storage?.isKeeping ? !view.offTheRecord : view === firstTab && view.history.length <= 1,
    );
    this.#storage = key ? new ShellStorage(shell, key, (what) => this.#report(what)) : undefined;
    const saved = this.#storage?.read();
    this.#chosen = saved?.settings ?? {};
    for (const name of savedSettings) shell[name] = this.#chosen[name] ?? shell[name];
    // Tabs that were on the record stay as they are, for when it is on again.
    if (!saved || shell.offTheRecord) return false;

    const views = saved.tabs.map(({ url, zoomFactor }) =>
      Object.assign(shell.createTab(url, { background: true }), {
        zoomFactor: zoomType.parse(zoomFactor) ?? 1,
      }),
    );
    const current = views[saved.currentIndex] ?? views[0];
    if (!current) return false;
    shell.currentWebView = current;
    for (const view of replaced) shell.closeTab(view);
    return true;
  }

  save(): void {
    if (!this.#shell.offTheRecord) this.#storage?.write(this.#state);
  }

  get #state(): SavedState {
    const { webViews, currentWebView } = this.#shell;
    const kept = webViews.filter(({ offTheRecord }) => !offTheRecord);
    return {
      settings: this.#chosen,
      tabs: kept.map(({ intendedUrl, zoomFactor }) => ({ url: intendedUrl, zoomFactor })),
      currentIndex: Math.max(0, currentWebView ? kept.indexOf(currentWebView) : 0),
    };
  }

  #report(problem: StorageProblem): void {
    const run = (): void => this.#storage?.replaceWith(this.#state);
    const canReplace = problem === 'storageUnreadable';
    this.#notices.show({
      text: this.#say(problem),
      action: canReplace ? { text: this.#say('replaceSaved'), run } : undefined,
      duration: canReplace ? 0 : 5000,
    });
  }
}
