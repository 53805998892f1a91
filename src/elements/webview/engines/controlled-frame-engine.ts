import { blank, isWebAddress, originOf } from '../addresses.js';
import type {
  EngineHost,
  EngineView,
  FailureCause,
  FindOptions,
  FindResult,
  LoadFailure,
  WebEngine,
  WebSettings,
} from '../engine.js';
import { injectedOrigin, welcome, type Report } from '../page/protocol.js';
import { needsNewPage } from '../settings.js';
import { evaluateIn, type ControlledFrame, type FrameEvents } from './controlled-frame-api.js';
import { ControlledHistory } from './controlled-history.js';
import { interceptNetwork, raiseRequests } from './controlled-requests.js';
import { noMatches, PageConnection } from './page-connection.js';

const causes: [RegExp, FailureCause][] = [
  [/NAME_(NOT_RESOLVED|RESOLUTION)/, 'host-not-found'],
  [/CERT|SSL/, 'certificate'],
  [/AUTH|TOO_MANY_RETRIES/, 'login'],
  [/TIMED_OUT/, 'timeout'],
  [/BLOCKED|SCHEME|UNSAFE/, 'blocked'],
  [/./, 'network'],
];

/** One tab of the Controlled Frame engine. */
class ControlledView implements EngineView {
  readonly #host: EngineHost;
  readonly #partition: string;
  readonly #bridge: Promise<string>;
  #history = new ControlledHistory();
  #frame?: ControlledFrame | undefined;
  #settings: WebSettings;
  #connection?: PageConnection | undefined;
  #url = blank;
  #zoom = 1;
  /** The load that is under way. */
  #load?: { url: string; hasCommitted?: boolean; failure?: LoadFailure } | undefined;
  /** The last address that the view asked for, until the frame has been given it. */
  #pendingUrl?: string | undefined;

  constructor(host: EngineHost, partition: string, bridge: Promise<string>) {
    this.#host = host;
    this.#partition = partition;
    this.#bridge = bridge;
    this.#settings = { ...host.settings };
  }

  load(url: string): void {
    const frame = (this.#frame ??= this.#createFrame());
    this.#pendingUrl = url;
    this.#start(url);
    this.#bridge.then(
      () => {
        if (this.#frame !== frame || this.#pendingUrl !== url) return;
        this.#pendingUrl = undefined;
        // Assigning the address that is there already would start two loads.
        if (url === this.#url && frame.src === url) frame.reload();
        else frame.src = url;
      },
      (error: unknown) =>
        this.#host.loadFailed({ url, cause: 'engine', description: String(error) }),
    );
  }

  reload(): void {
    this.load(this.#url);
  }

  go(offset: number): void {
    const history = this.#history;
    const index = (history.targetIndex ?? history.index) + offset;
    if (!history.entries[index]) return;
    history.targetIndex = index;
    this.#frame?.go(offset).catch(() => undefined);
  }

  stop(): void {
    if (!this.#load) return;
    this.#frame?.stop();
    this.#load = this.#pendingUrl = this.#history.targetIndex = undefined;
    this.#host.loadStopped();
  }

  async find(text: string, options: FindOptions): Promise<FindResult> {
    return (await this.#connection?.find(text, options)) ?? noMatches;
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
    if (!this.#frame) return;
    const url = this.#pendingUrl ?? this.#url;
    // A frame keeps its partition for life.
    if (before.offTheRecord !== now.offTheRecord) this.destroy();
    if (needsNewPage(before, now) || before.autoLoadImages !== now.autoLoadImages) this.load(url);
  }

  destroy(): void {
    this.#connection?.close();
    this.#frame?.remove();
    this.#frame = this.#connection = this.#load = undefined;
    this.#history = new ControlledHistory();
  }

  #createFrame(): ControlledFrame {
    const { container, settings } = this.#host;
    const frame = container.ownerDocument.createElement('controlledframe') as ControlledFrame;
    frame.partition = settings.offTheRecord ? this.#partition : `persist:${this.#partition}`;
    const on = <Type extends keyof FrameEvents>(
      type: Type,
      listener: (event: FrameEvents[Type]) => void,
    ): void =>
      frame.addEventListener(type, (event: FrameEvents[Type]) => {
        const isOfPage = !('isTopLevel' in event) || event.isTopLevel;
        if (this.#frame === frame && isOfPage) listener(event);
      });
    on('loadstart', ({ url }) => this.#onStart(frame, url));
    on('loadabort', ({ url, reason }) => this.#onAbort(url, reason));
    // Otherwise Chromium also logs what the view reports.
    frame.addEventListener('loadabort', (event) => event.preventDefault());
    on('loadcommit', ({ url }) => this.#onCommit(frame, url));
    on('loadprogress', ({ progress }) => this.#load && this.#host.update({ progress }));
    on('loadstop', () => this.#onStop());
    on('exit', ({ reason }) => this.#host.crashed(reason));
    container.append(frame);

    interceptNetwork(frame, this.#host);
    raiseRequests(frame, this.#host, () => this.#url);
    return frame;
  }

  #start(url: string): void {
    const isKnown = this.#load?.url === url && !this.#load.hasCommitted;
    this.#load = { url };
    if (!isKnown) this.#host.loadStarted(url);
  }

  #onStart(frame: ControlledFrame, url: string): void {
    // interceptNetwork() checks only http and https, so other schemes are checked here.
    if (isWebAddress(url) || this.#host.allows(url)) {
      this.#start(url);
    } else {
      frame.stop();
      this.#host.navigationRefused(url);
    }
  }

  #onAbort(url: string, reason: string): void {
    if (!this.#load || reason === 'ERR_ABORTED' || !this.#host.allows(url)) return;
    const cause = causes.find(([pattern]) => pattern.test(reason))?.[1] ?? 'network';
    this.#load.failure = { url, cause, description: reason };
  }

  #onCommit(frame: ControlledFrame, url: string): void {
    const load = this.#load;
    const isNewDocument = !!load && !load.hasCommitted;
    this.#url = url;
    this.#host.update({ url, verified: true });
    if (isNewDocument) {
      load.hasCommitted = true;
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
    this.#load = undefined;
    if (load.failure) this.#host.loadFailed(load.failure);
    else if (load.hasCommitted) this.#host.loadFinished();
    else this.#host.loadStopped();
  }

  #connect(frame: ControlledFrame, hasAgent: boolean): void {
    this.#connection?.close();
    this.#connection = undefined;
    this.#host.update({ title: '', icon: '', unavailable: hasAgent ? [] : ['find'] });
    if (!hasAgent) return;
    const origin = originOf(this.#url);
    const options = {
      origin,
      zoom: (): number => this.#zoom,
      onReport: (report: Report): void => {
        if (report.type !== 'face') return;
        this.#host.update({ title: report.title, icon: report.icon });
        void this.#history.setTitle(report.title).then(this.#publishHistory);
      },
    };
    const welcomeAgent = async (port: MessagePort): Promise<void> => {
      // A content script would not reach a second frame that shares the first one's process.
      await evaluateIn(frame, await this.#bridge);
      if (this.#connection === connection)
        frame.contentWindow?.postMessage(welcome, origin, [port]);
    };
    const connection = PageConnection.overPort(
      this.#host,
      options,
      (port) => void welcomeAgent(port),
    );
    this.#connection = connection;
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

export interface ControlledFrameOptions {
  /** Where the app serves its copy of `dist/webview-bridge.js`, which every page is given. */
  bridge: string;
  /** The name under which cookies and storage are kept. Views with different names share nothing. */
  partition?: string;
}

async function bridgeCode(address: string): Promise<string> {
  const response = await fetch(address).catch(() => undefined);
  const code = response?.ok ? await response.text() : '';
  if (!code.includes(injectedOrigin)) throw new Error(`${address} is not webview-bridge.js.`);
  return `globalThis.${injectedOrigin} = ${JSON.stringify(location.origin)};${code}`;
}

/** An engine for Isolated Web Apps, which shows any site. */
export function controlledFrameEngine({
  bridge,
  partition = 'suru-webview',
}: ControlledFrameOptions): WebEngine {
  let code: Promise<string> | undefined;
  return {
    capabilities: [
      'history',
      'stop',
      'find',
      'zoom',
      'javascriptEnabled',
      'autoLoadImages',
      'fullScreenSupportEnabled',
      'offTheRecord',
      'cacheEnabled',
      'alert',
      'confirm',
      'prompt',
      'before-unload',
      'login',
      'permission',
      'color',
      'file',
      'context-menu',
      'tooltip',
      'new-window',
    ],
    createView(host): ControlledView {
      if (!('HTMLControlledFrameElement' in globalThis)) {
        throw new Error('Controlled Frame needs an Isolated Web App with that permission.');
      }
      return new ControlledView(host, partition, (code ??= bridgeCode(bridge)));
    },
  };
}
