import { setTimeout as delay } from 'node:timers/promises';
import { handlerPrefix } from '../messages.js';
import type { DevtoolsPipe } from './devtools-pipe.js';
import type { WindowChannel } from './window-channel.js';

interface CertificateError {
  readonly eventId: number;
  readonly errorType: string;
  readonly requestURL: string;
}

interface Evaluation<Value> {
  readonly result: { readonly value?: Value };
}

interface FrameState {
  /** Gives the session, once that is set up. */
  readonly ready: Promise<string>;
  session?: string;
  /** It answers nothing until its next page is there, and has been asked about the last already. */
  isNavigating?: boolean;
  /** Whether its loads wait for an answer about a bad certificate. */
  holdsLoads?: boolean;
}

/** In a Controlled Frame these two methods check their arguments, and then do nothing. */
const reportProtocolHandlers = `
  for (const method of ['registerProtocolHandler', 'unregisterProtocolHandler']) {
    const [check, log] = [Navigator.prototype[method], console.debug];
    if (!check || window !== top) break;
    Navigator.prototype[method] = function (scheme, url) {
      check.apply(this, arguments);
      const call = { method, scheme: String(scheme), url: new URL(url, document.baseURI).href };
      log(${JSON.stringify(handlerPrefix)} + JSON.stringify(call));
    };
  }`;

/** Gives a page its `beforeunload`. As in a browser, only one that the user has touched may object. */
const objectsToClosing = `navigator.userActivation.hasBeenActive && (function objects(page) {
  const event = page.createEvent('BeforeUnloadEvent');
  event.initEvent('beforeunload', false, true);
  const inner = [...page.querySelectorAll('iframe, frame')].flatMap((frame) => frame.contentDocument ?? []);
  return !page.defaultView.dispatchEvent(event) || !!event.returnValue || inner.some(objects);
})(document)`;

/** In milliseconds. The user is asked about a page that has not answered by then. */
const closingTimeout = 1000;

const mostTries = 40;

/** In milliseconds. */
const pauseBetweenTries = 25;

/** Does to the window's Controlled Frames what their own interface cannot. */
export class Frames {
  readonly #browser: DevtoolsPipe;
  readonly #frames = new Map<string, FrameState>();

  constructor(browser: DevtoolsPipe, window: WindowChannel) {
    this.#browser = browser;
    browser.on('Security.certificateError', (error: CertificateError, session?: string) => {
      const [frame, state] = this.#frameIn(session) ?? [];
      const { eventId, requestURL: url, errorType } = error;
      // An earlier error is reported too, but its load fails whatever the user answers.
      if (frame && state?.holdsLoads)
        window.tell('certificateError', { frame, eventId, url, error: errorType });
    });
    browser.on('Page.frameStartedNavigating', ({ frameId }: { frameId: string }) =>
      this.#note(frameId, { isNavigating: true }),
    );
    browser.on('Page.frameStoppedLoading', ({ frameId }: { frameId: string }) =>
      this.#note(frameId, { isNavigating: false }),
    );
    browser.on('Page.frameNavigated', ({ frame }: { frame: { id: string } }) =>
      this.#note(frame.id, { isNavigating: false }),
    );
    browser.on('Target.detachedFromTarget', ({ sessionId }: { sessionId: string }) =>
      this.#frames.delete(this.#frameIn(sessionId)?.[0] ?? ''),
    );
  }

  /** Chromium does not announce a new frame, nor say which element it belongs to. */
  async identify(password: string, known: string[]): Promise<void> {
    for (const { type, targetId } of await this.#browser.targets()) {
      if (type !== 'webview' || known.includes(targetId)) continue;
      if (!this.#frames.has(targetId))
        this.#frames.set(targetId, { ready: this.#attach(targetId) });
      // If the page goes meanwhile, the window asks again.
      this.#announce(targetId, password).catch(() => undefined);
    }
  }

  /** A frame runs nothing while a certificate holds its load, so the window asks for this only once it knows the frame. */
  async holdCertificateErrors(frame: string): Promise<void> {
    await this.#send(frame, 'Security.enable', {});
    await this.#send(frame, 'Security.setOverrideCertificateErrors', { override: true });
    this.#note(frame, { holdsLoads: true });
  }

  async answerCertificate(frame: string, eventId: number, isAccepted: boolean): Promise<void> {
    const action = isAccepted ? 'continue' : 'cancel';
    await this.#send(frame, 'Security.handleCertificateError', { eventId, action });
  }

  async runJavaScript(frame: string, code: string): Promise<string | undefined> {
    const expression = `(async () => JSON.stringify(await (0, eval)(${JSON.stringify(code)})))()
      .then((json) => [true, json], (error) => [false, String(error)])`;
    const options = { expression, awaitPromise: true, returnByValue: true };
    const { result } = await this.#send<Evaluation<[hasSucceeded: boolean, text: string | null]>>(
      frame,
      'Runtime.evaluate',
      options,
    );
    const [hasSucceeded, text] = result.value ?? [];
    if (!hasSucceeded) throw new Error(text ?? 'The page did not run the code.');
    return text ?? undefined;
  }

  async inspect(frame: string): Promise<void> {
    await this.#sessionOf(frame);
    await this.#browser.send('Target.openDevTools', { targetId: frame });
  }

  async haveUnsavedWork(): Promise<boolean> {
    const ask = (frame: string): Promise<unknown> =>
      this.#send<Evaluation<boolean>>(frame, 'Runtime.evaluate', {
        expression: objectsToClosing,
      }).then(
        ({ result }) => result.value,
        () => false,
      );
    const timeout = delay(closingTimeout, true, { ref: false });
    const settled = [...this.#frames].filter(([, { isNavigating }]) => !isNavigating);
    const answers = settled.map(([frame]) => Promise.race([ask(frame), timeout]));
    return (await Promise.all(answers)).includes(true);
  }

  async #attach(frame: string): Promise<string> {
    const session = await this.#browser.attach(frame);
    this.#note(frame, { session });
    const script = { source: reportProtocolHandlers, runImmediately: true };
    await Promise.all([
      this.#sendIn(session, 'Page.enable', {}),
      this.#sendIn(session, 'Page.addScriptToEvaluateOnNewDocument', script),
    ]);
    return session;
  }

  async #announce(frame: string, password: string): Promise<void> {
    // The page cannot see into a world of our own, and so cannot learn the password.
    const world = await this.#send<{ executionContextId: number }>(
      frame,
      'Page.createIsolatedWorld',
      { frameId: frame },
    );
    await this.#send(frame, 'Runtime.evaluate', {
      expression: `console.debug(${JSON.stringify(password + frame)})`,
      contextId: world.executionContextId,
    });
  }

  #note(frame: string, change: Partial<FrameState>): void {
    Object.assign(this.#frames.get(frame) ?? {}, change);
  }

  #frameIn(session: string | undefined): [string, FrameState] | undefined {
    return [...this.#frames].find(([, state]) => session && state.session === session);
  }

  #sessionOf(frame: string): Promise<string> {
    return this.#frames.get(frame)?.ready ?? Promise.reject(new Error('The tab has been closed.'));
  }

  async #send<Result>(frame: string, method: string, params: object): Promise<Result> {
    return this.#sendIn(await this.#sessionOf(frame), method, params);
  }

  /** Chromium refuses every command in the moment between two of a frame's pages. */
  async #sendIn<Result>(session: string, method: string, params: object): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.#browser.send<Result>(method, params, session);
      } catch (error) {
        const isBetweenPages = String(error).includes('Not attached to an active page');
        if (!isBetweenPages || tries === mostTries) throw error;
        await delay(pauseBetweenTries);
      }
    }
  }
}
