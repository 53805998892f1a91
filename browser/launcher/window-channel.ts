import { binding, noticePrefix, type Call, type Commands, type Notices } from '../messages.js';
import type { DevtoolsPipe } from './devtools-pipe.js';
import { appOrigin } from './isolated-app.js';

interface NewContext {
  readonly context: { readonly id: number; readonly origin: string };
}

interface BindingCall {
  readonly name: string;
  readonly payload: string;
  readonly executionContextId: number;
}

/** The launcher's line to the browser's window. Pages are other targets, and have no such line. */
export class WindowChannel {
  /** Resolves once the user has closed the window. */
  readonly closed: Promise<void>;

  readonly #browser: DevtoolsPipe;
  readonly #session: string;
  /** The window's script contexts that are the app's own. */
  readonly #trusted = new Set<number>();

  constructor(browser: DevtoolsPipe, session: string) {
    this.#browser = browser;
    this.#session = session;
    this.closed = new Promise((resolve) => {
      browser.on('Target.detachedFromTarget', ({ sessionId }: { sessionId: string }) => {
        if (sessionId === session) resolve();
      });
    });
  }

  /** Starts to carry out the window's calls. */
  async listen(commands: Commands): Promise<void> {
    this.#on('Runtime.executionContextsCleared', () => this.#trusted.clear());
    this.#on('Runtime.executionContextCreated', ({ context }: NewContext) => {
      if (context.origin === appOrigin) this.#trusted.add(context.id);
    });
    this.#on('Runtime.bindingCalled', ({ name, payload, executionContextId }: BindingCall) => {
      if (name === binding && this.#trusted.has(executionContextId))
        void this.#run(payload, commands);
    });
    await this.#browser.send('Runtime.enable', {}, this.#session);
    await this.#browser.send('Runtime.addBinding', { name: binding }, this.#session);
    this.tell('ready', null);
  }

  /**
   * The window cannot wait for its pages' answers as it closes, so it always has Chromium ask the user.
   * This answers for them unless something would be lost.
   */
  async guardClosing(wouldLoseWork: () => Promise<boolean>): Promise<void> {
    const answer = async (): Promise<void> => {
      if (await wouldLoseWork()) return;
      await this.#browser.send('Page.handleJavaScriptDialog', { accept: true }, this.#session);
    };
    // The user may have answered first.
    this.#on('Page.javascriptDialogOpening', () => void answer().catch(() => undefined));
    await this.#browser.send('Page.enable', {}, this.#session);
  }

  tell<Name extends keyof Notices>(name: Name, detail: Notices[Name]): void {
    const event = `new CustomEvent('${noticePrefix}${name}', ${JSON.stringify({ detail })})`;
    const expression = `origin === '${appOrigin}' && dispatchEvent(${event})`;
    // Chromium asks before closing only in a window that has been used, and a click in a page does not count.
    const userGesture = name === 'reply';
    // A window that has closed has no more need of it.
    this.#browser
      .send('Runtime.evaluate', { expression, userGesture }, this.#session)
      .catch(() => undefined);
  }

  #on(method: string, listener: (params: never) => void): void {
    this.#browser.on(method, (params, session) => {
      if (session === this.#session) listener(params);
    });
  }

  async #run(payload: string, commands: Commands): Promise<void> {
    let id = 0;
    try {
      const call = JSON.parse(payload) as Call;
      id = call.id;
      const run = commands[call.name].bind(commands) as (
        ...parameters: unknown[]
      ) => Promise<unknown>;
      this.tell('reply', { id, result: await run(...call.parameters) });
    } catch (error) {
      this.tell('reply', { id, error: (error as Error).message });
    }
  }
}
