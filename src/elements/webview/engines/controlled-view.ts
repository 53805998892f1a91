import { blank, isWebAddress, originOf } from '../addresses.js';
import type {
  EditAction,
  EngineHost,
  EngineView,
  FailureCause,
  FindOptions,
  FindResult,
  LoadFailure,
  OpenedWindow,
  WebSettings,
} from '../engine.js';
import { withoutHash } from '../page/page-history.js';
import { welcome, type Report } from '../page/protocol.js';
import { needsNewPage } from '../settings.js';
import { AgentInjector } from './controlled-agents.js';
import {
  isMoveWithinPage,
  type ControlledFrame,
  type FrameEvents,
} from './controlled-frame-api.js';
import { ControlledHistory } from './controlled-history.js';

import type { LaunchedFrame, Launcher } from './controlled-launcher.js';
import { Objection } from './controlled-leaving.js';
import { interceptNetwork, restrictsPages } from './controlled-network.js';
import { raiseRequests } from './controlled-requests.js';
import { ControlledWindow, raiseWindows } from './controlled-windows.js';
import { agentCommands, noMatches, PageConnection } from './page-connection.js';

const causes: [RegExp, FailureCause][] = [
  [/NAME_(NOT_RESOLVED|RESOLUTION)/, 'host-not-found'],
  [/CERT|SSL/, 'certificate'],
  [/AUTH|TOO_MANY_RETRIES/, 'login'],
  [/TIMED_OUT/, 'timeout'],
  [/BLOCKED|SCHEME|UNSAFE/, 'blocked'],
  [/./, 'network'],
];

/** What the tabs of one engine share. */
interface Setup {
  readonly partition: string;
  /** The code of the agent, which each page is given. */
  readonly bridge: Promise<string>;
  readonly launcher?: Launcher | undefined;
}

interface Load {
  readonly url: string;
  /** Where a redirect has led it. */
  finalUrl?: string;
  /** Whether it only goes to a fragment of the page. */
  isWithinPage?: boolean;
  hasCommitted?: boolean;
  failure?: LoadFailure;
}

/** One tab of the Controlled Frame engine. */
export class ControlledView implements EngineView {
  readonly #host: EngineHost;
  readonly #setup: Setup;
  #history = new ControlledHistory();
  #frame?: ControlledFrame | undefined;
  #launched?: LaunchedFrame | undefined;
  #injector?: AgentInjector;
  #settings: WebSettings;
  #connection?: PageConnection | undefined;
  #url = blank;
  #zoom = 1;
  /** Whether the frame's first load may have begun before its requests were intercepted. */
  #isAdopted = false;
  /** The load that is under way. */
  #load?: Load | undefined;
  #objection?: Objection | undefined;
  /** The last address that the view asked for, until the frame has been given it. */
  #pendingUrl?: string | undefined;

  constructor(host: EngineHost, setup: Setup) {
    this.#host = host;
    this.#setup = setup;
    this.#settings = { ...host.settings };
  }

  load(url: string): void {
    const isWithinPage =
      url.includes('#') && url !== this.#url && withoutHash(url) === withoutHash(this.#url);
    void this.#navigate(url, !isWithinPage);
    if (this.#load?.url === url) this.#load.isWithinPage = isWithinPage && !!this.#connection;
  }

  /** Such a window keeps its opener and its form data, and its address is not fetched again. */
  adopt(url: string, opened: OpenedWindow): void {
    // Its page may have loaded already, and must not go on running if scripts are off.
    if (opened instanceof ControlledWindow && this.#host.settings.javascriptEnabled) {
      this.#frame = this.#createFrame();
      if (opened.attachTo(this.#frame)) {
        this.#isAdopted = true;
        if (url !== blank) this.#start(url);
        return;
      }
    }
    opened.discard();
    this.load(url);
  }

  reload(): void {
    this.load(this.#url);
  }

  go(offset: number): void {
    const history = this.#history;
    const index = (history.targetIndex ?? history.index) + offset;
    if (!history.entries[index]) return;
    const move = (): void => {
      history.targetIndex = index;
      this.#frame?.go(offset).catch(() => undefined);
    };
    if (history.isInDocument(index)) move();
    else void this.#clearToLeave().then((mayLeave) => mayLeave && move());
  }

  stop(): void {
    if (!this.#load) return;
    this.#frame?.stop();
    this.#load = this.#pendingUrl = this.#objection = this.#history.targetIndex = undefined;
    this.#host.loadStopped();
  }

  async find(text: string, options: FindOptions): Promise<FindResult> {
    return (await this.#connection?.find(text, options)) ?? noMatches;
  }

  async edit(action: EditAction): Promise<boolean> {
    return (await this.#connection?.edit(action)) ?? false;
  }

  async runJavaScript(code: string): Promise<unknown> {
    return (this.#launched ?? this.#connection)?.runJavaScript(code);
  }

  print(): void {
    this.#frame?.print();
  }

  inspect(): void {
    this.#launched?.inspect();
  }

  async mayClose(): Promise<boolean> {
    return (await this.#connection?.mayLeave()) ?? true;
  }

  zoom(factor: number): void {
    this.#zoom = factor;
    if (this.#url !== blank) void this.#applyZoom();
  }

  focus(): void {
    this.#frame?.focus();
  }

  settingsChanged(): void {
    const [before, now] = [this.#settings, (this.#settings = { ...this.#host.settings })];
    this.#connection?.sendSettings();
    this.#sendRestriction();
    if (!this.#frame) return;
    const url = this.#pendingUrl ?? this.#url;
    // A frame keeps its partition for life.
    if (before.offTheRecord !== now.offTheRecord) this.destroy();
    // The page is not asked, since it must not be able to keep a permission that has been taken away.
    if (needsNewPage(before, now) || before.autoLoadImages !== now.autoLoadImages)
      void this.#navigate(url, false);
  }

  destroy(): void {
    this.#connection?.close();
    this.#launched?.destroy();
    this.#frame?.remove();
    this.#frame = this.#launched = this.#connection = this.#load = undefined;
    this.#history = new ControlledHistory();
  }

  async #navigate(url: string, asksPage: boolean): Promise<void> {
    const frame = (this.#frame ??= this.#createFrame());
    const isWanted = (): boolean => this.#frame === frame && this.#pendingUrl === url;
    this.#pendingUrl = url;
    this.#objection = undefined;
    this.#start(url);
    try {
      await this.#setup.bridge;
    } catch (error) {
      this.#host.loadFailed({ url, cause: 'engine', description: String(error) });
      return;
    }
    const mayLeave = !asksPage || (isWanted() && (await this.#clearToLeave()));
    if (!isWanted()) return;
    this.#pendingUrl = undefined;
    if (!mayLeave) this.#onStop();
    // Assigning the address that is there already would start two loads.
    else if (url === this.#url && frame.src === url) frame.reload();
    else frame.src = url;
  }

  async #clearToLeave(): Promise<boolean> {
    const mayLeave = await this.mayClose();
    if (mayLeave) this.#connection?.send({ type: 'cleared' });
    return mayLeave;
  }

  #createFrame(): ControlledFrame {
    const { container, settings } = this.#host;
    const { partition, bridge, launcher } = this.#setup;
    const frame = container.ownerDocument.createElement('controlledframe') as ControlledFrame;
    frame.partition = settings.offTheRecord ? partition : `persist:${partition}`;
    const on = <Type extends keyof FrameEvents>(
      type: Type,
      listener: (event: FrameEvents[Type]) => void,
    ): void =>
      frame.addEventListener(type, (event: FrameEvents[Type]) => {
        const isOfPage = !('isTopLevel' in event) || event.isTopLevel;
        if (this.#frame === frame && isOfPage) listener(event);
      });
    on('loadstart', ({ url }) => this.#onStart(frame, url));
    on('loadredirect', ({ newUrl }) => this.#load && (this.#load.finalUrl = newUrl));
    on('loadabort', ({ url, reason }) => this.#onAbort(url, reason));
    // Otherwise Chromium also logs what the view reports.
    frame.addEventListener('loadabort', (event) => event.preventDefault());
    on('loadcommit', ({ url }) => this.#onCommit(frame, url));
    on('loadprogress', ({ progress }) => this.#load && this.#host.update({ progress }));
    on('loadstop', () => this.#onStop());
    on('exit', ({ reason }) => {
      this.#connection?.close();
      this.#host.crashed(reason);
    });
    on('close', () => this.#host.closeRequested());
    container.append(frame);

    const pageUrl = (): string => this.#url;
    this.#launched = launcher?.attach(frame, this.#host);
    interceptNetwork(frame, this.#host, (url) => !!this.#objection?.holds(url));
    raiseRequests(frame, this.#host, pageUrl, this.#launched);
    raiseWindows(frame, this.#host, pageUrl, this.#launched);
    this.#injector = new AgentInjector(frame, this.#host, bridge, (report) =>
      this.#connection?.receive(report),
    );
    return frame;
  }

  #start(url: string): void {
    const isKnown = this.#load?.url === url && !this.#load.hasCommitted && !this.#load.failure;
    if (isKnown) return;
    this.#load = { url };
    this.#host.loadStarted(url);
  }

  #onStart(frame: ControlledFrame, url: string): void {
    // interceptNetwork() checks only http and https, so other schemes are checked here.
    if (isWebAddress(url) || this.#host.allows(url)) {
      this.#start(url);
      return;
    }
    frame.stop();
    const handler = this.#launched?.handlerFor(url);
    if (handler) this.load(handler);
    else this.#host.navigationRefused(url);
  }

  async #askAboutObjection(): Promise<void> {
    const objection = this.#objection;
    this.#objection = undefined;
    if (!objection || !(await objection.ask()) || !objection.isToHistoryStep) return;
    const offset = this.#history.offsetTo(objection.heldUrl ?? '');
    if (offset) this.#frame?.go(offset).catch(() => undefined);
  }

  #onAbort(url: string, reason: string): void {
    if (!this.#load || reason === 'ERR_ABORTED' || !this.#host.allows(url)) return;
    const cause = causes.find(([pattern]) => pattern.test(reason))?.[1] ?? 'network';
    if (this.#objection?.heldUrl === undefined)
      this.#load.failure = { url, cause, description: reason };
  }

  #onCommit(frame: ControlledFrame, url: string): void {
    if (this.#isAdopted && !this.#host.allows(url)) {
      this.destroy();
      this.#host.loadFailed({ url, cause: 'blocked' });
      return;
    }
    const load = this.#load;
    const endsLoad =
      !!load &&
      !load.hasCommitted &&
      (!!load.failure || !isMoveWithinPage(url, this.#url, load.finalUrl ?? load.url));
    this.#url = url;
    this.#host.update({ url, verified: true });
    if (endsLoad) load.hasCommitted = true;
    if (endsLoad && !load.isWithinPage) {
      this.#connect(frame, !load.failure && isWebAddress(url));
      this.#host.pageReplaced();
      void this.#applyZoom();
    }
    void this.#history.recordCommit(frame, url).then(this.#publishHistory);
  }

  readonly #publishHistory = (): void => this.#host.update(this.#history.state);

  #onStop(): void {
    const load = this.#load;
    if (!load || this.#pendingUrl) return;
    const missedLogin = this.#isAdopted && load.failure?.cause === 'login';
    this.#isAdopted = false;
    if (load.failure && (missedLogin || this.#launched?.retries(load.failure))) {
      this.#load = { url: load.failure.url };
      if (missedLogin) this.#frame?.reload();
      return;
    }
    this.#load = undefined;
    if (load.failure) this.#host.loadFailed(load.failure);
    else if (load.hasCommitted) this.#host.loadFinished();
    else this.#host.loadStopped();
    if (!load.hasCommitted) void this.#askAboutObjection();
  }

  #connect(frame: ControlledFrame, hasAgent: boolean): void {
    this.#connection?.close();
    this.#connection = this.#objection = undefined;
    this.#host.update({ title: '', icon: '', unavailable: hasAgent ? [] : agentCommands });
    if (!hasAgent) return;
    const origin = originOf(this.#url);
    const options = {
      origin,
      zoom: (): number => this.#zoom,
      onReport: (report: Report): void => this.#onReport(report, connection),
    };
    const welcomeAgent = async (port: MessagePort): Promise<void> => {
      await this.#injector?.inject();
      if (this.#connection === connection)
        frame.contentWindow?.postMessage(welcome, origin, [port]);
    };
    const connection: PageConnection = PageConnection.overPort(
      this.#host,
      options,
      (port) => void welcomeAgent(port),
    );
    this.#connection = connection;
    this.#sendRestriction();
  }

  #sendRestriction(): void {
    this.#connection?.send({ type: 'restricted', isOn: restrictsPages(this.#host.settings) });
  }

  #onReport(report: Report, connection: PageConnection): void {
    if (report.type === 'face') {
      this.#host.update({ title: report.title, icon: report.icon });
      void this.#history.setTitle(report.title).then(this.#publishHistory);
    } else if (report.type === 'leaving') {
      const objection = new Objection(report, connection);
      // A load that the view starts looks to the page like a step through the history.
      const isOfView = objection.isToHistoryStep && this.#load && !this.#load.hasCommitted;
      if (!isOfView) this.#objection = objection;
    } else if (report.type === 'open') {
      const { url, background, byUser: userInitiated } = report;
      const { origin } = connection;
      this.#host.request(
        { type: 'new-window', origin, url, background, userInitiated },
        () => undefined,
      );
    }
  }

  async #applyZoom(): Promise<void> {
    try {
      await this.#frame?.setZoomMode('per-view');
      await this.#frame?.setZoom(this.#zoom);
    } catch {
      // The page has gone, and the next is zoomed as it arrives.
    }
  }
}
