import { blank } from '../addresses.js';
import type { EngineHost, WebSettings } from '../engine.js';
import { RateLimit } from '../limits.js';
import { Agent, type PageWindow } from '../page/agent.js';
import { holdEarlyCalls } from '../page/dialogs.js';
import { attachEvent, hello, welcome, type Report } from '../page/protocol.js';
import { startAgent } from '../page/start-agent.js';
import { PageLink } from './page-connection.js';

/** In milliseconds: between looks for a new document, for a bridge to say hello, and to reply. */
const lookInterval = 10;
const helloTime = 250;
const pingTime = 1000;

export interface FrameListener {
  /** A new document is there. Its address is known only if it has an agent. */
  arrived(frame: PageFrame, url?: string): void;
  loaded(frame: PageFrame): void;
  reported(frame: PageFrame, link: PageLink, report: Report): void;
}

/** One sandboxed iframe. It notices each document in it, and links up with those that it can. */
export class PageFrame {
  readonly element: HTMLIFrameElement;
  /** The settings that it was made with. The sandbox of a frame is fixed for its documents. */
  readonly settings: WebSettings;
  link?: PageLink;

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
  #isLinkInDoubt = false;

  constructor(host: EngineHost, url: string, listener: FrameListener) {
    this.#host = host;
    this.#listener = listener;
    const settings = (this.settings = { ...host.settings });
    const page = host.container.ownerDocument;
    const element = (this.element = page.createElement('iframe'));
    element.sandbox.add('allow-same-origin', 'allow-forms', 'allow-downloads');
    if (settings.javascriptEnabled) element.sandbox.add('allow-scripts');
    element.allow = `fullscreen ${settings.fullScreenSupportEnabled ? '*' : "'none'"}`;
    element.toggleAttribute('credentialless', settings.offTheRecord);
    // As for an address that is typed.
    element.referrerPolicy = 'no-referrer';
    Object.assign(element, { className: 'coming', title: url, src: url });

    const { signal } = this.#life;
    element.addEventListener('load', () => this.#onLoad(), { signal });
    element.addEventListener(attachEvent, () => this.#look(), { signal });
    page.defaultView?.addEventListener('message', (event) => this.#onMessage(event), { signal });
    host.container.append(element);

    // A first document of our own origin keeps this window, so even its first script is heard.
    this.#document = element.contentDocument;
    if (this.#document) holdEarlyCalls(element.contentWindow as PageWindow);
    this.#watch();
  }

  /** Scaling the frame works for any page, and lays it out as the browser's own zoom would. */
  set zoom(factor: number) {
    this.#zoom = factor;
    this.element.style.setProperty('--_zoom', `${factor}`);
  }

  destroy(): void {
    this.#life.abort();
    this.#unlink();
    this.element.remove();
  }

  #unlink(): void {
    clearTimeout(this.#timeout);
    this.link?.close();
    this.link = undefined;
    this.#isLinkInDoubt = false;
  }

  /** No event tells of a new document before it has loaded. */
  #watch(): void {
    this.#timeout = setTimeout(() => this.#look() || this.#watch(), lookInterval);
  }

  /** Says whether it found a new document. */
  #look(): boolean {
    const found = this.element.contentDocument;
    if (found === this.#document || found?.URL === blank) return false;
    this.#document = found;
    this.#isAnnounced = this.#hasLoaded = false;
    if (found) this.#linkDirectly(found.defaultView as PageWindow);
    else this.#awaitHello();
    return true;
  }

  #linkOptions(origin: string): Parameters<typeof PageLink.overPort>[1] {
    return { origin, zoom: () => this.#zoom, onReport: (report) => this.#onReport(report) };
  }

  #linkDirectly(page: PageWindow): void {
    this.#unlink();
    const agent = new Agent(page, (report) => link.receive(report));
    const link: PageLink = (this.link = new PageLink(this.#host, {
      ...this.#linkOptions(page.location.origin),
      send: (command): void => agent.receive(command),
    }));
    this.#listener.arrived(this, page.location.href);
    if (this.link !== link) return;
    startAgent(agent, true);
    link.sendShortcuts();
  }

  #awaitHello(): void {
    this.#unlink();
    this.#timeout = setTimeout(() => {
      if (!this.#isAnnounced) this.#listener.arrived(this);
      this.#isAnnounced = !this.#hasLoaded;
      if (this.#hasLoaded) this.#listener.loaded(this);
      this.#hasLoaded = false;
    }, helloTime);
  }

  #onMessage({ source, origin, data }: MessageEvent): void {
    const { type, url } = Object(data) as Record<string, unknown>;
    const page = this.element.contentWindow;
    if (!page || source !== page || type !== hello || typeof url !== 'string') return;
    if (origin === 'null' || this.element.contentDocument || !this.#hellos.admits()) return;
    // A small page may have loaded before its hello is here.
    this.#hasLoaded &&= !this.link;
    this.#isAnnounced = false;
    this.#document = null;
    this.#unlink();
    this.link = PageLink.overPort(this.#host, this.#linkOptions(origin), (port) =>
      page.postMessage(welcome, origin, [port]),
    );
    this.#listener.arrived(this, this.link.vouchFor(url));
  }

  #onLoad(): void {
    this.#look();
    if (this.#life.signal.aborted) return;
    if (this.#document) {
      if (this.link) this.#listener.loaded(this);
      return;
    }
    const isSecond = this.#hasLoaded;
    this.#hasLoaded = true;
    if (!this.link) this.#awaitHello();
    else if (isSecond) void this.#doubt(this.link);
  }

  /** A second load is another document's, except in WebKit, which fires one for a fragment too. */
  async #doubt(link: PageLink): Promise<void> {
    this.#isLinkInDoubt = true;
    const [isAlive] = await link.call({ type: 'ping' }, pingTime);
    if (this.link !== link) return;
    this.#isLinkInDoubt = false;
    if (!isAlive) this.#awaitHello();
  }

  #onReport(report: Report): void {
    if (report.type === 'loaded') {
      this.#listener.loaded(this);
    } else if (report.type !== 'gone') {
      this.#listener.reported(this, this.link as PageLink, report);
    } else if (this.#document) {
      this.#unlink();
      this.#timeout = setTimeout(() => this.#look() || this.#watch());
    } else {
      // The next document may have loaded before the last has said goodbye.
      [this.#isAnnounced, this.#hasLoaded] = [false, this.#isLinkInDoubt];
      this.#awaitHello();
    }
  }
}
