import { isWebAddress, originOf } from '../../src/elements/webview/addresses.js';
import type { EngineHost, LoadFailure } from '../../src/elements/webview/engine.js';
import type {
  ControlledFrame,
  FrameEvents,
} from '../../src/elements/webview/engines/controlled-frame-api.js';
import type { LaunchedFrame } from '../../src/elements/webview/engines/controlled-launcher.js';
import { handlerPrefix } from '../messages.js';
import { FrameCertificates } from './certificates.js';
import { call } from './launcher.js';
import type { ProtocolHandlers } from './protocol-handlers.js';

/** No page knows this, so none can claim to be another's frame. */
const password = `suru-browser frame ${crypto.randomUUID()} `;

/** In milliseconds. */
const identifyTimeout = 15_000;

const frames = new Set<DesktopFrame>();
let lastToDownload: DesktopFrame | undefined;

export function frameWithId(id: string): DesktopFrame | undefined {
  return [...frames].find((frame) => frame.id === id);
}

/** A download from a frame inside a page, or from a tab that has had no page, names no frame that is known. */
export function sourceOfDownload(frameId: string): DesktopFrame | undefined {
  return frameWithId(frameId) ?? lastToDownload ?? [...frames][0];
}

/** One tab's Controlled Frame, with what the launcher adds to it. */
export class DesktopFrame implements LaunchedFrame {
  readonly host: EngineHost;
  readonly certificates: FrameCertificates;
  /** The launcher's name for the frame, which is known soon after its first load. */
  id?: string;
  /** The address of the page that is shown. */
  url = '';

  readonly #element: ControlledFrame;
  readonly #handlers: ProtocolHandlers;
  readonly #identification = new EventTarget();

  constructor(element: ControlledFrame, host: EngineHost, handlers: ProtocolHandlers) {
    this.#element = element;
    this.host = host;
    this.#handlers = handlers;
    this.certificates = new FrameCertificates(element, host);
    frames.add(this);
    for (const type of ['loadstart', 'loadcommit', 'loadstop']) {
      element.addEventListener(type, () => this.#askForId());
    }
    element.addEventListener('loadcommit', ({ url, isTopLevel }: FrameEvents['loadcommit']) => {
      if (isTopLevel) this.url = url;
    });
    element.addEventListener('consolemessage', ({ message }: FrameEvents['consolemessage']) =>
      this.#onMessage(message),
    );
  }

  /** The launcher can hold a load only in a frame that it knows. Nothing was sent, so trying again is safe. */
  retries(failure: LoadFailure): boolean {
    if (!this.certificates.takeMissedError(failure)) return false;
    const element = this.#element;
    const { src } = element;
    void this.#whenIdentified()
      // The first request for this may still be under way.
      .then((id) => call('holdCertificateErrors', id))
      .catch(() => undefined)
      .then(() => element.isConnected && element.src === src && element.reload());
    return true;
  }

  handlerFor(url: string): string | undefined {
    return isWebAddress(url) ? undefined : this.#handlers.use(url);
  }

  expectDownload(): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- this is the record of which frame it was
    lastToDownload = this;
  }

  async runJavaScript(code: string): Promise<unknown> {
    const json = await call('runJavaScript', await this.#whenIdentified(), code);
    return json === undefined ? undefined : JSON.parse(json);
  }

  inspect(): void {
    void this.#whenIdentified().then((id) => call('inspect', id));
  }

  destroy(): void {
    frames.delete(this);
    if (lastToDownload === this) lastToDownload = undefined;
  }

  #askForId(): void {
    if (this.id) return;
    const known = [...frames].flatMap(({ id }) => id ?? []);
    void call('identifyFrames', password, known);
  }

  #whenIdentified(): Promise<string> {
    return new Promise((resolve, reject) => {
      const check = (): unknown => this.id && resolve(this.id);
      const signal = AbortSignal.timeout(identifyTimeout);
      signal.addEventListener('abort', () => reject(new Error('The page does not answer.')));
      this.#identification.addEventListener('change', check, { signal });
      check();
    });
  }

  #onMessage(message: string): void {
    if (message.startsWith(password)) {
      if (this.id) return;
      this.id = message.slice(password.length);
      // The tab may have been closed meanwhile.
      call('holdCertificateErrors', this.id).catch(() => undefined);
      this.#identification.dispatchEvent(new Event('change'));
    } else if (message.startsWith(handlerPrefix)) {
      this.#handlers.handleCall(message.slice(handlerPrefix.length), originOf(this.url), this.host);
    }
  }
}
