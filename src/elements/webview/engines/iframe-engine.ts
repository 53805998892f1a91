import { blank, isLoopback, originOf, parseUrl } from '../addresses.js';
import type {
  Capability,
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
import { IframeLoad, type LoadTarget } from './iframe-load.js';
import { holdsFocus, noMatches, type PageConnection } from './page-connection.js';
import { PageFrame, type FrameListener } from './page-frame.js';
import { TabHistory } from './tab-history.js';

/** The capabilities that need an agent in the page. */
const agentCapabilities: readonly Capability[] = [
  'find',
  'color',
  'file',
  'context-menu',
  'tooltip',
  'alert',
  'confirm',
  'prompt',
  'new-window',
];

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
    if (this.#coming) this.stop();
    this.#restoring = entry;
    // The document stays, and so does its title.
    this.#history.put(index, { ...entry, title: this.#history.current?.title ?? '' });
    this.#publish();
    connection.send({ type: 'restore', url: entry.url, entry: entry.idInPage ?? 0 });
    if (entry.scroll) connection.send({ type: 'scroll', ...entry.scroll });
  }

  stop(): void {
    if (!this.#load) return;
    if (!this.#coming) this.#shown?.connection?.send({ type: 'stop' });
    this.#endLoad();
    this.#publish();
    this.#host.loadStopped();
  }

  async find(text: string, options: FindOptions): Promise<FindResult> {
    return (await this.#shown?.connection?.find(text, options)) ?? noMatches;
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
    const target = this.#coming && this.#load?.target;
    if (isStale && target) this.#navigate(target.url, target.index);
    else if (isStale) this.reload();
    else this.#shown?.connection?.sendShortcuts();
  }

  destroy(): void {
    this.#endLoad();
    this.#show(undefined);
  }

  frameArrived(frame: PageFrame, url: string | undefined): void {
    const isOvertaken = this.#coming && frame !== this.#coming;
    if (frame === this.#coming) this.#coming = undefined;
    if (frame !== this.#shown) this.#show(frame);
    const { current, index } = this.#history;

    let load = isOvertaken ? undefined : this.#load;
    if (load && !load.hasArrived) {
      this.#record(url ?? load.target.url, load.target.index, frame.connection);
    } else {
      // The page navigated without asking. If it had not finished loading, that is a redirect.
      const address = url ?? current?.url ?? blank;
      const target = { url: address, isRepeatable: false };
      this.#record(address, load || address === current?.url ? index : undefined, frame.connection);
      if (!isOvertaken && !(load && url)) load = this.#beginLoad(target);
    }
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
        connection.answer(report.id, this.#approves(origin, report) ? [] : null);
        break;
      case 'traverse':
        if (!this.#coming) this.go(Math.trunc(report.offset));
        break;
      case 'open': {
        const { url, background, byUser } = report;
        const isOnShow = this.#host.container.checkVisibility({ visibilityProperty: true });
        // A click in a frame activates the pages around it too, which the page cannot fake.
        const userInitiated = byUser && navigator.userActivation.isActive && isOnShow;
        const details = { type: 'new-window', origin, url, background, userInitiated } as const;
        this.#host.request(details, () => undefined);
        break;
      }
      case 'dialog': {
        const { id, kind, message, defaultText } = report;
        if (kind === 'prompt') connection.ask(id, { type: kind, origin, message, defaultText });
        if (kind === 'alert' || kind === 'confirm') {
          connection.ask(id, { type: kind, origin, message });
        }
      }
    }
  }

  #navigate(url: string, index: number | undefined): void {
    const load = this.#beginLoad({ url, index, isRepeatable: true });
    // A listener may have sent the view elsewhere.
    if (load !== this.#load) return;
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
      // A link to a download keeps the page and fires no event, so this timeout is no failure.
      if (cause === 'timeout' && !this.#coming) this.#abandonLoad();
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

  #abandonLoad(): void {
    this.#endLoad();
    this.#host.loadStopped();
  }

  #finishLoad(): void {
    this.#endLoad();
    const scroll = this.#history.current?.scroll;
    if (scroll) this.#shown?.connection?.send({ type: 'scroll', ...scroll });
    this.#host.loadFinished();
  }

  /** Ends a load with no frame: on a blank page, or on an error page. */
  #leavePage(load: IframeLoad, cause: FailureCause | undefined): void {
    this.#endLoad();
    this.#show(undefined);
    if (!load.hasArrived) this.#record(load.target.url, load.target.index);
    const { url } = this.#history.current as Entry;
    this.#announcePage();
    if (cause) this.#host.loadFailed({ url, cause });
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

  #approves(origin: string, { url: address, replace, post }: Report<'navigate'>): boolean {
    const url = parseUrl(address)?.href;
    // A page must not be able to hold the user back from where they asked to go.
    if (this.#coming) return false;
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
    return this.#beginLoad(target) === this.#load;
  }

  #onMove(connection: PageConnection, url: string, idInPage: number): void {
    const { current } = this.#history;
    const load = this.#coming || this.#load?.hasArrived ? undefined : this.#load;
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
    const isOpaque = !!this.#shown && !this.#shown.connection;
    const unavailable: Capability[] = this.#shown?.connection ? [] : [...agentCapabilities];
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
    ...(hasPrivateFrames ? (['offTheRecord'] as const) : []),
  ],
  createView: (host) => new IframeView(host),
};
