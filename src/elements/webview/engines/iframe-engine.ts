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
import { Trip, type TripPlan } from './iframe-load.js';
import { holdsFocus, noMatches, type PageLink } from './page-connection.js';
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
  /** The document that made it, and which of that document's own entries it is. */
  readonly link?: PageLink | undefined;
  readonly entry?: number;
  readonly scroll?: { x: number; y: number } | undefined;
}

/**
 * One tab of the iframe engine, with a history of its own. Each load that the view starts gets a
 * new frame, since a frame's first load leaves the host page's history alone, and the page before
 * can stay in sight until it is there.
 */
class IframeView implements EngineView {
  readonly #host: EngineHost;
  readonly #history = new TabHistory<Entry>();
  #shown?: PageFrame | undefined;
  #coming?: PageFrame | undefined;
  #trip?: Trip | undefined;
  /** An entry of the same document that the page has been sent to, and has not yet reported. */
  #restoring?: Entry | undefined;
  #zoom = 1;

  readonly #listener: FrameListener = {
    arrived: (frame, url) => this.#onArrival(frame, url),
    loaded: (frame) => {
      const isAwaited = frame === this.#shown && this.#trip?.hasArrived;
      if (isAwaited) void this.#trip?.loaded(frame.element);
    },
    reported: (frame, link, report) => frame === this.#shown && this.#onReport(link, report),
  };

  constructor(host: EngineHost) {
    this.#host = host;
  }

  load(url: string): void {
    const { current, index } = this.#history;
    this.#travel(url, url === current?.url ? index : undefined);
  }

  reload(): void {
    const { current, index } = this.#history;
    if (current) this.#travel(current.url, index);
  }

  go(offset: number): void {
    // A second press goes on from where the first is heading.
    const heading = this.#trip?.hasArrived ? undefined : this.#trip?.plan.index;
    const index = (heading ?? this.#history.index) + offset;
    const target = this.#history.entries[index];
    if (!target) return;
    const link = this.#shown?.link;
    if (!link || target.link !== link || offset === 0) {
      this.#travel(target.url, index);
      return;
    }
    if (this.#coming) this.stop();
    this.#restoring = target;
    // The document stays, and so does its title.
    this.#history.put(index, { ...target, title: this.#history.current?.title ?? '' });
    this.#publish();
    link.send({ type: 'restore', url: target.url, entry: target.entry ?? 0 });
    if (target.scroll) link.send({ type: 'scroll', ...target.scroll });
  }

  stop(): void {
    if (!this.#trip) return;
    if (!this.#coming) this.#shown?.link?.send({ type: 'stop' });
    this.#endTrip();
    this.#publish();
    this.#host.loadStopped();
  }

  async find(text: string, options: FindOptions): Promise<FindResult> {
    return (await this.#shown?.link?.find(text, options)) ?? noMatches;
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
    const plan = this.#coming && this.#trip?.plan;
    if (isStale && plan) this.#travel(plan.url, plan.index);
    else if (isStale) this.reload();
    else this.#shown?.link?.sendShortcuts();
  }

  destroy(): void {
    this.#endTrip();
    this.#show(undefined);
  }

  #travel(url: string, index: number | undefined): void {
    const trip = this.#beginTrip({ url, index, isRepeatable: true });
    // A listener may have sent the view elsewhere.
    if (trip !== this.#trip) return;
    const cause = this.#foreseenFailure(url);
    if (cause || url.startsWith(blank)) {
      this.#leavePage(trip, cause);
      return;
    }
    this.#coming = new PageFrame(this.#host, url, this.#listener);
    this.#coming.zoom = this.#zoom;
    this.#publish();
  }

  #foreseenFailure(url: string): FailureCause | undefined {
    if (!this.#host.allows(url)) return 'blocked';
    const isSecure = this.#host.container.ownerDocument.location.protocol === 'https:';
    const isMixed = isSecure && url.startsWith('http:') && !isLoopback(new URL(url).hostname);
    return isMixed ? 'insecure' : undefined;
  }

  #beginTrip(plan: TripPlan): Trip {
    this.#endTrip();
    const trip: Trip = (this.#trip = new Trip(this.#host, plan, (cause) => {
      // A link to a download leaves its page where it is, and says nothing.
      if (cause === 'timeout' && !this.#coming) this.#giveUp();
      else if (cause) this.#leavePage(trip, cause);
      else this.#finish();
    }));
    this.#host.loadStarted(plan.url);
    return trip;
  }

  #endTrip(): void {
    this.#trip?.cancel();
    this.#coming?.destroy();
    this.#trip = this.#coming = undefined;
  }

  #giveUp(): void {
    this.#endTrip();
    this.#host.loadStopped();
  }

  #finish(): void {
    this.#endTrip();
    const scroll = this.#history.current?.scroll;
    if (scroll) this.#shown?.link?.send({ type: 'scroll', ...scroll });
    this.#host.loadFinished();
  }

  /** Ends a trip with no frame: on a blank page, or on an error page. */
  #leavePage(trip: Trip, cause: FailureCause | undefined): void {
    this.#endTrip();
    this.#show(undefined);
    if (!trip.hasArrived) this.#record(trip.plan.url, trip.plan.index);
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

  #record(url: string, index: number | undefined, link?: PageLink): void {
    const before = this.#history.entries[index ?? -1];
    const entry = { url, title: '', link, scroll: before?.url === url ? before.scroll : undefined };
    if (index === undefined) this.#history.push(entry);
    else this.#history.put(index, entry);
  }

  #onArrival(frame: PageFrame, url: string | undefined): void {
    const isOvertaken = this.#coming && frame !== this.#coming;
    if (frame === this.#coming) this.#coming = undefined;
    if (frame !== this.#shown) this.#show(frame);
    const { current, index } = this.#history;

    let trip = isOvertaken ? undefined : this.#trip;
    if (trip && !trip.hasArrived) {
      this.#record(url ?? trip.plan.url, trip.plan.index, frame.link);
    } else {
      // Nobody announced this one. A page that moves on before it has loaded is redirecting.
      const address = url ?? current?.url ?? blank;
      const plan = { url: address, isRepeatable: false };
      this.#record(address, trip || address === current?.url ? index : undefined, frame.link);
      if (!isOvertaken && !(trip && url)) trip = this.#beginTrip(plan);
    }
    if (trip) Object.assign(trip, { hasArrived: true, isHeard: !!frame.link });
    if (trip && url && !this.#host.allows(url)) this.#leavePage(trip, 'blocked');
    else this.#announcePage();
  }

  #announcePage(): void {
    this.#publish();
    this.#host.update({ icon: '' });
    this.#host.pageReplaced();
  }

  #onReport(link: PageLink, report: Report): void {
    const { origin } = link;
    switch (report.type) {
      case 'face':
        this.#history.amend({ title: report.title });
        this.#host.update({ icon: report.icon });
        this.#publish();
        break;
      case 'scrolled':
        // Until the page has loaded, the place to go back to must not be overwritten.
        if (!this.#trip?.hasArrived) this.#history.amend({ scroll: { x: report.x, y: report.y } });
        break;
      case 'moved':
        this.#onMove(link, link.vouchFor(report.url), report.entry);
        break;
      case 'navigate':
        link.answer(report.id, this.#approves(link, report) ? [] : null);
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
        if (kind === 'prompt') link.ask(id, { type: kind, origin, message, defaultText });
        if (kind === 'alert' || kind === 'confirm') link.ask(id, { type: kind, origin, message });
      }
    }
  }

  #approves({ origin }: PageLink, { url: address, replace, post }: Report<'navigate'>): boolean {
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
    const isDoubtful = ![
      this.#host.container.ownerDocument.location.origin,
      originOf(url),
    ].includes(origin);
    if (url.startsWith(blank) || this.#foreseenFailure(url) || (isDoubtful && !post)) {
      this.#travel(url, place);
      return false;
    }
    const plan = { url: isDoubtful ? `${origin}/` : url, index: place, isRepeatable: !post };
    return this.#beginTrip(plan) === this.#trip;
  }

  #onMove(link: PageLink, url: string, entry: number): void {
    const { current } = this.#history;
    const trip = this.#coming || this.#trip?.hasArrived ? undefined : this.#trip;
    // A page's router may take over a load, and only change its address.
    const isTakenOver = trip?.plan.url === url && url !== current?.url;
    // A report may cross a move that the view has asked for, and so be of another entry.
    const isReported = (each: Entry): boolean => each.link === link && (each.entry ?? 0) === entry;
    const known = this.#history.entries.findIndex(isReported);
    const left = this.#history.entries[known];
    if (left && this.#restoring?.link === link && !isReported(this.#restoring)) {
      this.#history.entries[known] = { ...left, url };
      return;
    }
    if (left) this.#restoring = undefined;
    const isNew = isTakenOver ? trip.plan.index === undefined : known < 0;
    const title = current?.title ?? '';
    if (!isTakenOver && !isNew) this.#history.index = known;
    if (isNew) this.#history.push({ url, title, link, entry });
    else this.#history.amend({ url, title, entry });
    this.#publish();
    if (isTakenOver) this.#finish();
  }

  #publish(): void {
    const { url = blank, title = '' } = this.#history.current ?? {};
    const isUnseen = !!this.#shown && !this.#shown.link;
    const unavailable: Capability[] = this.#shown?.link ? [] : [...agentCapabilities];
    if (isUnseen && !this.#coming) unavailable.push('stop');
    if (this.#shown) this.#shown.element.title = title || url;
    this.#host.update({ ...this.#history.state, url, title, verified: !isUnseen, unavailable });
  }
}

function hasPrivateFrames(): boolean {
  return (
    typeof HTMLIFrameElement !== 'undefined' && 'credentialless' in HTMLIFrameElement.prototype
  );
}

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
    ...(hasPrivateFrames() ? (['offTheRecord'] as const) : []),
  ],
  createView: (host) => new IframeView(host),
};
