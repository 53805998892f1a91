import { blank, isLoopback, originOf, parseUrl } from '../addresses.js';
import type {
  Capability,
  EditAction,
  EngineHost,
  EngineView,
  FailureCause,
  FindOptions,
  FindResult,
  HistoryEntry,
  WebEngine,
} from '../engine.js';
import type { Report } from '../page/protocol.js';
import { needsNewPage } from '../settings.js';
import { announceDialog, askForDialog } from './iframe-dialogs.js';
import { IframeLoad, type LoadTarget } from './iframe-load.js';
import { requestWindow } from './iframe-windows.js';
import {
  agentCommands,
  holdsFocus,
  noMatches,
  scriptingCommands,
  type PageConnection,
} from './page-connection.js';
import { PageFrame, type FrameListener } from './page-frame.js';
import { TabHistory } from './tab-history.js';

/** The capabilities that need an agent in the page. */
const agentCapabilities: readonly Capability[] = [
  ...agentCommands,
  'autoLoadIconsForPage',
  'touchIconsEnabled',
  'color',
  'file',
  'context-menu',
  'tooltip',
  'alert',
  'confirm',
  'prompt',
  'before-unload',
  'new-window',
];

const loadOfView = { isRepeatable: true, isOfView: true };

interface Entry extends HistoryEntry {
  /** The connection to the document that made this entry, and that document's own number for it. */
  readonly connection?: PageConnection | undefined;
  readonly idInPage?: number;
  readonly scroll?: { x: number; y: number } | undefined;
}

/**
 * One tab of the iframe engine, with a history of its own. Each load that the view starts gets a
 * new frame, since a frame's first load leaves the host page's history alone, and the page before
 * can stay in sight until it is there.
 */
class IframeView implements EngineView, FrameListener {
  readonly #host: EngineHost;
  readonly #history = new TabHistory<Entry>();
  #shown?: PageFrame | undefined;
  #coming?: PageFrame | undefined;
  #load?: IframeLoad | undefined;
  /** An entry of the same document that the page has been sent to, and has not yet reported. */
  #restoring?: Entry | undefined;
  /** What is known of the next page, if it arrives with no load under way. */
  #expected: { url?: string; isRedirect?: boolean } = {};
  #zoom = 1;

  constructor(host: EngineHost) {
    this.#host = host;
  }

  load(url: string): void {
    const { current, index } = this.#history;
    this.#navigate(url, url === current?.url ? index : undefined);
  }

  reload(): void {
    const { current, index } = this.#history;
    if (current) this.#navigate(current.url, index);
  }

  go(offset: number): void {
    // A second Back or Forward continues from the entry that the first is still loading.
    const targetIndex = this.#load?.hasArrived ? undefined : this.#load?.target.index;
    const index = (targetIndex ?? this.#history.index) + offset;
    const entry = this.#history.entries[index];
    if (!entry) return;
    const connection = this.#shown?.connection;
    if (!connection || entry.connection !== connection || offset === 0) {
      this.#navigate(entry.url, index);
      return;
    }
    if (this.#isViewLoading) this.stop();
    this.#restoring = entry;
    // The document stays, and so does its title.
    this.#history.put(index, { ...entry, title: this.#history.current?.title ?? '' });
    this.#publish();
    connection.send({ type: 'restore', url: entry.url, entry: entry.idInPage ?? 0 });
    if (entry.scroll) connection.send({ type: 'scroll', ...entry.scroll });
  }

  stop(): void {
    if (!this.#load) return;
    if (!this.#isViewLoading) this.#shown?.connection?.send({ type: 'stop' });
    this.#endLoad();
    this.#publish();
    this.#host.loadStopped();
  }

  async find(text: string, options: FindOptions): Promise<FindResult> {
    return (await this.#shown?.connection?.find(text, options)) ?? noMatches;
  }

  async edit(action: EditAction): Promise<boolean> {
    return (await this.#shown?.connection?.edit(action)) ?? false;
  }

  async runJavaScript(code: string): Promise<unknown> {
    return this.#shown?.connection?.runJavaScript(code);
  }

  print(): void {
    this.#shown?.connection?.send({ type: 'print' });
  }

  async mayClose(): Promise<boolean> {
    const frame = this.#shown;
    if (frame?.connection) return frame.connection.mayLeave();
    await frame?.unload();
    return true;
  }

  zoom(factor: number): void {
    this.#zoom = factor;
    for (const frame of [this.#shown, this.#coming]) if (frame) frame.zoom = factor;
  }

  focus(): void {
    this.#shown?.element.focus();
  }

  settingsChanged(): void {
    const { settings } = this.#host;
    const used = (this.#coming ?? this.#shown)?.settings ?? settings;
    const isStale = needsNewPage(used, settings);
    const { current, index } = this.#history;
    const target = this.#isViewLoading
      ? this.#load?.target
      : current && { url: current.url, index };
    // The page is not asked, since it must not be able to keep a permission that has been taken away.
    if (isStale && target) this.#open(this.#beginLoad({ ...target, ...loadOfView }));
    else this.#shown?.connection?.sendSettings();
  }

  destroy(): void {
    this.#endLoad();
    this.#show(undefined);
  }

  frameArrived(frame: PageFrame, url: string | undefined): void {
    const isOvertaken = this.#isViewLoading && frame !== this.#coming;
    if (frame === this.#coming) this.#coming = undefined;
    if (frame !== this.#shown) this.#show(frame);
    const { current, index } = this.#history;

    let load = isOvertaken ? undefined : this.#load;
    if (load && !load.hasArrived) {
      this.#record(url ?? load.target.url, load.target.index, frame.connection);
    } else {
      // The page navigated without asking. If it had not finished loading, that is a redirect.
      const address = url ?? this.#expected.url ?? current?.url ?? blank;
      const target = { url: address, isRepeatable: false };
      const replaces = !!load || this.#expected.isRedirect || address === current?.url;
      this.#record(address, replaces ? index : undefined, frame.connection);
      if (!isOvertaken && !(load && url)) (load = this.#beginLoad(target)).start();
    }
    this.#expected = {};
    if (load) Object.assign(load, { hasArrived: true, hasAgent: !!frame.connection });
    if (load && url && !this.#host.allows(url)) this.#leavePage(load, 'blocked');
    else this.#announcePage();
  }

  frameLoaded(frame: PageFrame): void {
    if (frame === this.#shown && this.#load?.hasArrived) void this.#load.loaded(frame.element);
  }

  frameReported(frame: PageFrame, report: Report): void {
    const { connection } = frame;
    if (frame !== this.#shown || !connection) return;
    const { origin } = connection;
    switch (report.type) {
      case 'face':
        this.#history.amend({ title: report.title });
        this.#host.update({ icon: report.icon });
        this.#publish();
        break;
      case 'scrolled':
        // Until the page has loaded, the place to go back to must not be overwritten.
        if (!this.#load?.hasArrived) this.#history.amend({ scroll: { x: report.x, y: report.y } });
        break;
      case 'moved':
        this.#onMove(connection, connection.limitToOrigin(report.url), report.entry);
        break;
      case 'navigate':
        connection.answer(report.id, this.#approves(connection, report) ? [] : null);
        break;
      case 'objected':
        if (this.#isViewLoading || !this.#load || this.#load.hasArrived) break;
        // The browser has asked the user, who may yet choose to leave.
        this.#expected.url = this.#load.target.url;
        this.#endLoad();
        this.#host.loadStopped();
        break;
      case 'redirecting':
        this.#expected.isRedirect = true;
        break;
      case 'scriptable':
        connection.isScriptable = true;
        this.#publish();
        break;
      case 'empty':
        if (this.#load?.hasArrived) this.#leavePage(this.#load, 'server', `HTTP ${report.status}`);
        break;
      case 'traverse':
        if (!this.#isViewLoading) this.go(Math.trunc(report.offset));
        break;
      case 'open':
        void requestWindow(report, origin, this.#host);
        break;
      case 'dialog':
        askForDialog(report, connection, this.#host);
        break;
      case 'asked':
        announceDialog(report, origin, this.#host);
    }
  }

  /** Whether a load that gets a frame of its own has yet to arrive. */
  get #isViewLoading(): boolean {
    return !!this.#load?.target.isOfView && !this.#load.hasArrived;
  }

  #navigate(url: string, index: number | undefined): void {
    const load = this.#beginLoad({ url, index, ...loadOfView });
    const connection = this.#shown?.connection;
    // A listener may have sent the view elsewhere.
    if (!connection || load !== this.#load) {
      this.#open(load);
      return;
    }
    void connection.mayLeave().then((mayLeave) => {
      if (mayLeave) this.#open(load);
      else if (load === this.#load) this.stop();
    });
  }

  #open(load: IframeLoad): void {
    if (load !== this.#load) return;
    const { url } = load.target;
    load.start();
    const cause = this.#predictFailure(url);
    if (cause || url.startsWith(blank)) {
      this.#leavePage(load, cause);
      return;
    }
    this.#coming = new PageFrame(this.#host, url, this);
    this.#coming.zoom = this.#zoom;
    this.#publish();
  }

  #predictFailure(url: string): FailureCause | undefined {
    if (!this.#host.allows(url)) return 'blocked';
    const isSecure = this.#host.container.ownerDocument.location.protocol === 'https:';
    const isMixed = isSecure && url.startsWith('http:') && !isLoopback(new URL(url).hostname);
    return isMixed ? 'insecure' : undefined;
  }

  #beginLoad(target: LoadTarget): IframeLoad {
    this.#endLoad();
    const load: IframeLoad = (this.#load = new IframeLoad(this.#host, target, (cause) => {
      // A download looks just like a server that hangs, so the page that is there stays.
      const canStay = this.#shown && !needsNewPage(this.#shown.settings, this.#host.settings);
      if (cause === 'no-page' && canStay) this.#abandonLoad(target.url);
      else if (cause) this.#leavePage(load, cause);
      else this.#finishLoad();
    }));
    this.#host.loadStarted(target.url);
    return load;
  }

  #endLoad(): void {
    this.#load?.cancel();
    this.#coming?.destroy();
    this.#load = this.#coming = undefined;
  }

  #abandonLoad(url: string): void {
    this.#endLoad();
    this.#publish();
    this.#host.loadGaveNoPage(url);
  }

  #finishLoad(): void {
    this.#endLoad();
    const scroll = this.#history.current?.scroll;
    if (scroll) this.#shown?.connection?.send({ type: 'scroll', ...scroll });
    this.#host.loadFinished();
  }

  /** Ends a load with no frame: on a blank page, or on an error page. */
  #leavePage(load: IframeLoad, cause: FailureCause | undefined, description?: string): void {
    this.#endLoad();
    this.#show(undefined);
    if (!load.hasArrived) this.#record(load.target.url, load.target.index);
    const { url } = this.#history.current as Entry;
    this.#announcePage();
    if (cause) this.#host.loadFailed({ url, cause, description });
    else this.#host.loadFinished();
  }

  #show(frame: PageFrame | undefined): void {
    const hadFocus = holdsFocus(this.#host.container);
    this.#shown?.destroy();
    this.#shown = frame;
    frame?.element.classList.remove('coming');
    if (hadFocus) (frame?.element ?? this.#host.container).focus({ preventScroll: true });
  }

  #record(url: string, index: number | undefined, connection?: PageConnection): void {
    const before = this.#history.entries[index ?? -1];
    const scroll = before?.url === url ? before.scroll : undefined;
    const entry = { url, title: '', connection, scroll };
    if (index === undefined) this.#history.push(entry);
    else this.#history.put(index, entry);
  }

  #announcePage(): void {
    this.#publish();
    this.#host.update({ icon: '' });
    this.#host.pageReplaced();
  }

  #approves(
    connection: PageConnection,
    { url: address, replace, post }: Report<'navigate'>,
  ): boolean {
    const { origin } = connection;
    const url = parseUrl(address)?.href;
    // A page must not be able to hold the user back from where they asked to go.
    if (this.#isViewLoading && !this.#load?.isUserActiveAgain) return false;
    if (!url || !this.#host.allows(url)) {
      this.#host.navigationRefused(address);
      return false;
    }
    const { current, index } = this.#history;
    const place = replace || (url === current?.url && !post) ? index : undefined;
    // A page on another origin could name one place and go to another, or nowhere.
    const ownOrigin = this.#host.container.ownerDocument.location.origin;
    const isUntrusted = origin !== ownOrigin && origin !== originOf(url);
    if (url.startsWith(blank) || this.#predictFailure(url) || (isUntrusted && !post)) {
      this.#navigate(url, place);
      return false;
    }
    const target = { url: isUntrusted ? `${origin}/` : url, index: place, isRepeatable: !post };
    const load = this.#beginLoad({ ...target, isPageHeld: () => connection.isHeld() });
    load.start();
    return load === this.#load;
  }

  #onMove(connection: PageConnection, url: string, idInPage: number): void {
    const { current } = this.#history;
    const load = this.#isViewLoading || this.#load?.hasArrived ? undefined : this.#load;
    // A page's router may take over a load, and only change its address.
    const isTakenOver = load?.target.url === url && url !== current?.url;
    // The page may have sent this before it received our `restore`, so it can be about another entry.
    const isReported = (each: Entry): boolean =>
      each.connection === connection && (each.idInPage ?? 0) === idInPage;
    const known = this.#history.entries.findIndex(isReported);
    const left = this.#history.entries[known];
    if (left && this.#restoring?.connection === connection && !isReported(this.#restoring)) {
      this.#history.entries[known] = { ...left, url };
      return;
    }
    if (left) this.#restoring = undefined;
    const isNew = isTakenOver ? load.target.index === undefined : known < 0;
    const title = current?.title ?? '';
    if (!isTakenOver && !isNew) this.#history.index = known;
    if (isNew) this.#history.push({ url, title, connection, idInPage });
    else this.#history.amend({ url, title, idInPage });
    this.#publish();
    if (isTakenOver) this.#finishLoad();
  }

  #publish(): void {
    const { url = blank, title = '' } = this.#history.current ?? {};
    const connection = this.#shown?.connection;
    const isOpaque = !!this.#shown && !connection;
    const unavailable: Capability[] = connection ? [] : [...agentCapabilities];
    if (connection && !connection.isScriptable) unavailable.push(...scriptingCommands);
    if (isOpaque && !this.#coming) unavailable.push('stop');
    if (this.#shown) this.#shown.element.title = title || url;
    this.#host.update({ ...this.#history.state, url, title, verified: !isOpaque, unavailable });
  }
}

const hasPrivateFrames =
  typeof HTMLIFrameElement !== 'undefined' && 'credentialless' in HTMLIFrameElement.prototype;

/** The default engine: a sandboxed iframe. A page on another origin needs the bridge to work fully. */
export const iframeEngine: WebEngine = {
  capabilities: [
    ...agentCapabilities,
    'history',
    'stop',
    'zoom',
    'javascriptEnabled',
    'fullScreenSupportEnabled',
    'probeEnabled',
    'customDialogs',
    'errorPageEnabled',
    'screenCaptureEnabled',
    ...(hasPrivateFrames ? (['offTheRecord'] as const) : []),
  ],
  createView: (host) => new IframeView(host),
};
