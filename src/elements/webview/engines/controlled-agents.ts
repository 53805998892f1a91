import type { EngineHost } from '../engine.js';
import { injectedSetup, type InjectedSetup } from '../page/protocol.js';
import type { ControlledFrame, FrameEvents } from './controlled-frame-api.js';

/** In milliseconds. A page may add dozens of frames at once. */
const batchTime = 100;

/**
 * Puts an agent in a Controlled Frame's page, and in the frames inside that. Those report only the view's
 * shortcuts, which would otherwise reach the application's window, where Ctrl+W closes every tab.
 */
export class AgentInjector {
  readonly #frame: ControlledFrame;
  readonly #host: EngineHost;
  readonly #bridge: Promise<string>;
  readonly #password = `${crypto.randomUUID()} `;
  #isDue = false;

  /** `onReport` is given what the agents report through the console. */
  constructor(
    frame: ControlledFrame,
    host: EngineHost,
    bridge: Promise<string>,
    onReport: (report: unknown) => void,
  ) {
    this.#frame = frame;
    this.#host = host;
    this.#bridge = bridge;
    frame.addEventListener('loadcommit', ({ isTopLevel }: FrameEvents['loadcommit']) => {
      if (!isTopLevel) this.#injectSoon();
    });
    frame.addEventListener('consolemessage', ({ message }: FrameEvents['consolemessage']) => {
      if (message.startsWith(this.#password))
        onReport(JSON.parse(message.slice(this.#password.length)));
    });
  }

  /** A content script would not reach a second frame that shares the first one's process. */
  async inject(allFrames = false): Promise<void> {
    const setup: InjectedSetup = { password: this.#password, shortcuts: this.#host.shortcuts };
    try {
      const code = `globalThis.${injectedSetup} = ${JSON.stringify(setup)};${await this.#bridge}`;
      await this.#frame.executeScript({
        code,
        runAt: 'document_start',
        allFrames,
        matchAboutBlank: allFrames,
      });
    } catch {
      // The page has gone, or is one that runs no script.
    }
  }

  #injectSoon(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    setTimeout(() => {
      this.#isDue = false;
      void this.inject(true);
    }, batchTime);
  }
}
