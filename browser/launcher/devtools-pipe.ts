import { spawn, type ChildProcess } from 'node:child_process';
import { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';

interface Message {
  id?: number;
  result?: unknown;
  error?: { message: string };
  method?: string;
  params?: unknown;
  sessionId?: string;
}

export interface Chromium {
  readonly executablePath: string;
  readonly args: readonly string[];
  readonly env?: NodeJS.ProcessEnv | undefined;
}

/** In milliseconds. */
const closingTime = 10_000;

/** How many of the last characters of Chromium's log are kept. */
const logLength = 2000;

/**
 * A Chromium that is driven over the bare DevTools protocol, through a pipe that no other process has.
 * Puppeteer pauses each new target, which hangs a Controlled Frame that opens a window.
 */
export class DevtoolsPipe {
  /** Resolves with the exit code once the browser has ended. */
  readonly ended: Promise<number | null>;
  /** The end of what Chromium has logged, which says why it did not start. */
  log = '';

  readonly #browser: ChildProcess;
  readonly #events = new EventEmitter();
  readonly #waiting = new Map<number, (reply: Message) => void>();
  #hasEnded = false;
  #lastId = 0;
  #unread = '';

  constructor({ executablePath, args, env }: Chromium) {
    this.#browser = spawn(executablePath, [...args, '--remote-debugging-pipe'], {
      env,
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    });
    const [, , log, commands, replies] = this.#browser.stdio as unknown as [
      null,
      null,
      Readable,
      Writable,
      Readable,
    ];
    log.setEncoding('utf8').on('data', (text: string) => this.#addToLog(text));
    replies.setEncoding('utf8').on('data', (text: string) => this.#read(text));
    // A browser that has ended is reported through what was waiting for it.
    for (const stream of [commands, replies]) stream.on('error', () => undefined);
    this.ended = new Promise<number | null>((resolve) => {
      this.#browser.on('exit', resolve).on('error', ({ message }) => {
        this.#addToLog(message);
        resolve(null);
      });
    }).finally(() => {
      this.#hasEnded = true;
      for (const settle of this.#waiting.values()) settle({ error: { message: 'Chromium ended' } });
      // A program that Chromium has started may outlive it, and hold these open.
      setImmediate(() => [log, commands, replies].map((stream) => stream.destroy()));
    });
  }

  async send<Result>(method: string, params: object = {}, sessionId?: string): Promise<Result> {
    if (this.#hasEnded) throw new Error(`${method}: Chromium ended`);
    const id = ++this.#lastId;
    const reply = new Promise<Message>((resolve) => this.#waiting.set(id, resolve));
    const commands = this.#browser.stdio[3] as Writable;
    commands.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const { result, error } = await reply;
    this.#waiting.delete(id);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result as Result;
  }

  /** Listens for one of the protocol's events. Those of the browser itself have no session. */
  on(method: string, listener: (params: never, sessionId?: string) => void): void {
    this.#events.on(method, listener as (...values: unknown[]) => void);
  }

  /** Gives the id of a new session with a target. */
  async attach(targetId: string): Promise<string> {
    const options = { targetId, flatten: true };
    return (await this.send<{ sessionId: string }>('Target.attachToTarget', options)).sessionId;
  }

  async targets(): Promise<Target[]> {
    return (await this.send<{ targetInfos: Target[] }>('Target.getTargets')).targetInfos;
  }

  /** Asks the browser to end, so that it writes its cookies and storage first. */
  async close(): Promise<void> {
    this.send('Browser.close').catch(() => undefined);
    const timeout = setTimeout(() => this.#browser.kill('SIGKILL'), closingTime);
    await this.ended;
    clearTimeout(timeout);
  }

  #addToLog(text: string): void {
    this.log = (this.log + text).slice(-logLength);
  }

  #read(text: string): void {
    const pieces = text.split('\0');
    pieces[0] = this.#unread + (pieces[0] ?? '');
    this.#unread = pieces.pop() ?? '';
    // With a task for each, whatever awaits a reply has run before the next message is seen.
    for (const piece of pieces) setImmediate(() => this.#deliver(JSON.parse(piece) as Message));
  }

  #deliver(message: Message): void {
    if (message.id) this.#waiting.get(message.id)?.(message);
    else if (message.method) this.#events.emit(message.method, message.params, message.sessionId);
  }
}

export interface Target {
  readonly targetId: string;
  readonly type: string;
  readonly url: string;
}
