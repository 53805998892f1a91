import type { ReactiveController } from '@lit/reactive-element';
import { zoomType, type WebView } from '../webview/webview.js';
import type { ShellHost } from './open-tabs.js';
import {
  savedSettings,
  ShellStorage,
  type SavedSetting,
  type SavedState,
  type StorageProblem,
} from './storage.js';
import { restoreTitle, tabTitle } from './tab-title.js';

/** Keeps a shell's tabs, and the settings that its user chose, under its `storage-key`. */
export class Persistence implements ReactiveController {
  readonly #shell: ShellHost;
  #listening?: AbortController;
  #storage?: ShellStorage | undefined;
  /** Tabs that a page has opened, and that may yet prove to be downloads. */
  readonly #unproven = new WeakSet<WebView>();
  #chosen: SavedState['settings'] = {};

  constructor(shell: ShellHost) {
    this.#shell = shell;
    shell.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    const onStorage = ({ key }: StorageEvent): void => {
      const storage = this.#storage;
      if (key === storage?.key && !this.#shell.offTheRecord) storage.putBackMissing(this.#state);
    };
    // A server may connect an element too, and has no window.
    const { defaultView } = (this.#shell.ownerDocument as Document | undefined) ?? {};
    defaultView?.addEventListener('storage', onStorage, { signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  /** Applies a setting to every tab, and saves it from now on. */
  chooseSetting(name: SavedSetting, value: boolean): void {
    this.#chosen = { ...this.#chosen, [name]: value };
    this.#shell[name] = value;
  }

  /** Leaves a tab out until it has shown a page. Opening a download again would repeat it. */
  waitForPage(view: WebView): void {
    this.#unproven.add(view);
    view.addEventListener('u-page-changed', () => {
      if (view.history.length > 0 && view.failure?.cause !== 'no-page') this.#unproven.delete(view);
    });
  }

  /** If the key has changed, restores what is saved under it. Says whether that opened any tabs. */
  restore(firstTab: WebView | undefined): boolean {
    const shell = this.#shell;
    const key = shell.storageKey;
    if (key === (this.#storage?.key ?? '')) return false;
    // Close only tabs that are saved under the previous key, or else an unused first tab.
    const replaced = shell.webViews.filter((view) =>
      this.#storage?.hasSavedState
        ? !view.offTheRecord
        : view === firstTab && view.history.length <= 1,
    );
    this.#storage = key ? new ShellStorage(shell, key, (what) => this.#report(what)) : undefined;
    const saved = this.#storage?.read(!shell.offTheRecord);
    this.#chosen = saved?.settings ?? {};
    for (const name of savedSettings) shell[name] = this.#chosen[name] ?? shell[name];
    // Off the record, the saved tabs are neither opened nor overwritten.
    if (!saved || shell.offTheRecord) return false;

    const views = saved.tabs.map(({ url, zoomFactor, title }) => {
      const view = shell.createTab(url, { background: true });
      restoreTitle(view, title);
      return Object.assign(view, { zoomFactor: zoomType.parse(zoomFactor) ?? 1, isDormant: true });
    });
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
    const kept = webViews.filter((view) => !view.offTheRecord && !this.#unproven.has(view));
    return {
      settings: this.#chosen,
      tabs: kept.map((view) => ({
        url: view.intendedUrl,
        zoomFactor: view.zoomFactor,
        title: tabTitle(view) || undefined,
      })),
      currentIndex: Math.max(0, currentWebView ? kept.indexOf(currentWebView) : 0),
    };
  }

  #report(problem: StorageProblem): void {
    const run = (): void => this.#storage?.replaceWith(this.#state);
    const canReplace = problem === 'storageUnreadable';
    this.#shell.notices.show({
      text: this.#shell.localize(problem),
      action: canReplace ? { text: this.#shell.localize('replaceSaved'), run } : undefined,
      duration: canReplace ? 0 : 5000,
    });
  }
}
