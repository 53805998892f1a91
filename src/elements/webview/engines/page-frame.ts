import { blank } from '../addresses.js';
import type { EngineHost, WebSettings } from '../engine.js';
import { RateLimit } from '../limits.js';
import { Agent, type PageWindow } from '../page/agent.js';
import { holdEarlyCalls } from '../page/early-calls.js';
import { attachEvent, hello, welcome, type Report } from '../page/protocol.js';
import { startAgent } from '../page/start-agent.js';
import { PageConnection, type ConnectionOptions } from './page-connection.js';

// In milliseconds.
const pollInterval = 10;
const helloTimeout = 250;
const pingTimeout = 1000;

export interface FrameListener {
  /** A new document is there. Its address is known only if it has an agent. */
  frameArrived(frame: PageFrame, url?: string): void;
  frameLoaded(frame: PageFrame): void;
  frameReported(frame: PageFrame, report: Report): void;
}

/** One sandboxed iframe. It notices each document in it, and connects to its agent where it can. */
export class PageFrame {
  readonly element: HTMLIFrameElement;
  /** The settings that it was made with. The sandbox of a frame is fixed for its documents. */
  readonly settings: WebSettings;
  connection?: PageConnection;

  readonly #host: EngineHost;
  readonly #listener: FrameListener;
  readonly #life = new AbortController();
  readonly #hellos = new RateLimit(20, 1000);
  #document: Document | null;
  #zoom = 1;
  #timeout?: ReturnType<typeof setTimeout>;
  /** Whether the document that is there has been announced, and has had its `load` event. */
  #isAnnounced = false;
  #hasLoaded = false;
  #isPinging = false;

  constructor(host: EngineHost, url: string, listener: FrameListener) {
    this.#host = host;
    this.#listener = listener;
    const settings = (this.settings = { ...host.settings });
    const page = host.container.ownerDocument;
    const element = (this.element = page.createElement('iframe'));
    element.sandbox.add('allow-same-origin', 'allow-forms', 'allow-downloads', 'allow-modals');
    if (settings.javascriptEnabled) element.sandbox.add('allow-scripts');
    element.allow = `fullscreen ${settings.fullScreenSupportEnabled ? '*' : "'none'"}`;
    if (settings.screenCaptureEnabled) element.allow += '; display-capture *';
    element.toggleAttribute('credentialless', settings.offTheRecord);
    // A browser sends no referrer for a typed address either.
    element.referrerPolicy = 'no-referrer';
    Object.assign(element, { className: 'coming', title: url, src: url });

    const { signal } = this.#life;
    element.addEventListener('load', () => this.#onLoad(), { signal });
    element.addEventListener(attachEvent, () => this.#checkForNewDocument(), { signal });
    page.defaultView?.addEventListener('message', (event) => this.#onMessage(event), { signal });
    host.container.append(element);

    // A first document of our own origin keeps this window, so its first script's calls can be held.
    this.#document = element.contentDocument;
    if (this.#document) {
      holdEarlyCalls(element.contentWindow as PageWindow, () => this.#checkForNewDocument());
    }
    this.#poll();
  }

  /** Scaling the frame works for any page, and lays it out as the browser's own zoom would. */
  set zoom(factor: number) {
    this.#zoom = factor;
    this.element.style.setProperty('--_zoom', `${factor}`);
  }

  /**
   * Empties a frame that has no agent, which lets the browser ask the user if the page objects. Nothing
   * reports a choice to stay, so the promise then never settles.
   */
  unload(): Promise<void> {
    return new Promise((resolve) => {
      const onLoad = (): void => {
        if (this.element.contentDocument?.URL === blank) resolve();
      };
      this.element.addEventListener('load', onLoad, { signal: this.#life.signal });
      this.element.contentWindow?.location.replace(blank);
    });
  }

  destroy(): void {
    this.#life.abort();
    this.#disconnect();
    this.element.remove();
  }

  #disconnect(): void {
    clearTimeout(this.#timeout);
    this.connection?.close();
    this.connection = undefined;
    this.#isPinging = false;
  }

  /** Polls, since no event announces a new document before it has loaded. */
  #poll(): void {
    this.#timeout = setTimeout(() => this.#checkForNewDocument() || this.#poll(), pollInterval);
  }

  /** Says whether it found a new document. */
  #checkForNewDocument(): boolean {
    const found = this.element.contentDocument;
    if (found === this.#document || found?.URL === blank) return false;
    this.#document = found;
    this.#isAnnounced = this.#hasLoaded = false;
    if (found) this.#connectDirectly(found.defaultView as PageWindow);
    else this.#awaitHello();
    return true;
  }

  #connectionOptions(origin: string): ConnectionOptions {
    return { origin, zoom: () => this.#zoom, onReport: (report) => this.#onReport(report) };
  }

  #connectDirectly(page: PageWindow): void {
    this.#disconnect();
    const agent = new Agent(page, (report) => connection.receive(report));
    const options = { ...this.#connectionOptions(page.location.origin), isDirect: true };
    const connection: PageConnection = new PageConnection(this.#host, options, {
      postMessage: (command): void => agent.receive(command),
    });
    this.connection = connection;
    this.#listener.frameArrived(this, page.location.href);
    if (this.connection !== connection) return;
    startAgent(agent, 'direct');
    connection.sendSettings();
  }

  #awaitHello(): void {
    this.#disconnect();
    this.#timeout = setTimeout(() => {
      if (!this.#isAnnounced) this.#listener.frameArrived(this);
      this.#isAnnounced = !this.#hasLoaded;
      if (this.#hasLoaded) this.#listener.frameLoaded(this);
      this.#hasLoaded = false;
    }, helloTimeout);
  }

  #onMessage({ source, origin, data }: MessageEvent): void {
    const { type, url } = Object(data) as Record<string, unknown>;
    const page = this.element.contentWindow;
    if (!page || source !== page || type !== hello || typeof url !== 'string') return;
    if (origin === 'null' || this.element.contentDocument || !this.#hellos.admits()) return;
    // A small page may have loaded before its hello is here.
    this.#hasLoaded &&= !this.connection;
    this.#isAnnounced = false;
    this.#document = null;
    this.#disconnect();
    this.connection = PageConnection.overPort(this.#host, this.#connectionOptions(origin), (port) =>
      page.postMessage(welcome, origin, [port]),
    );
    this.#listener.frameArrived(this, this.connection.limitToOrigin(url));
  }

  #onLoad(): void {
    this.#checkForNewDocument();
    if (this.#life.signal.aborted) return;
    if (this.#document) {
      if (this.connection) this.#listener.frameLoaded(this);
      return;
    }
    const isSecond = this.#hasLoaded;
    this.#hasLoaded = true;
    if (!this.connection) this.#awaitHello();
    else if (isSecond) void this.#checkStillThere(this.connection);
  }

  /** A second load is another document's, except in WebKit, which fires one for a fragment too. */
  async #checkStillThere(connection: PageConnection): Promise<void> {
    this.#isPinging = true;
    const [isAlive] = await connection.call({ type: 'ping' }, pingTimeout);
    if (this.connection !== connection) return;
    this.#isPinging = false;
    if (!isAlive) this.#awaitHello();
  }

  #onReport(report: Report): void {
    if (report.type === 'loaded') {
      this.#listener.frameLoaded(this);
    } else if (report.type !== 'gone') {
      this.#listener.frameReported(this, report);
    } else if (this.#document) {
      this.#disconnect();
      this.#timeout = setTimeout(() => this.#checkForNewDocument() || this.#poll());
    } else {
      // The next document may have loaded before the last one's `gone` report arrives.
      [this.#isAnnounced, this.#hasLoaded] = [false, this.#isPinging];
      this.#awaitHello();
    }
  }
}
