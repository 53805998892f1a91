import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';

interface Reply {
  id?: number;
  result?: unknown;
  error?: { message: string };
}

/**
 * A Chromium with a new profile, driven over the bare DevTools protocol. Puppeteer pauses each new
 * target, which hangs a Controlled Frame that opens a window.
 */
export class DevtoolsPipe {
  /** Resolves once the browser has ended and its profile is gone. */
  readonly closed: Promise<void>;

  readonly #browser: ChildProcess;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #lastId = 0;
  #unread = '';

  constructor(program: string, args: string[], env?: NodeJS.ProcessEnv) {
    const profile = mkdtempSync(join(tmpdir(), 'suru-profile-'));
    const all = [...args, '--remote-debugging-pipe', `--user-data-dir=${profile}`];
    this.#browser = spawn(program, all, {
      env,
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    });
    const [, , , commands, replies] = this.#browser.stdio as unknown[];
    (replies as Readable).setEncoding('utf8').on('data', (text: string) => this.#read(text));
    // A browser that has ended is reported through what was waiting for it.
    (commands as Writable).on('error', () => undefined);
    this.closed = once(this.#browser, 'close').then(() => {
      for (const settle of this.#waiting.values()) settle({ error: { message: 'Chromium ended' } });
      // Its other processes may still write there. Unlike rmSync, each retry lists the files anew.
      return rm(profile, { recursive: true, force: true, maxRetries: 10 });
    });
  }

  async send<Result>(method: string, params: object = {}, sessionId?: string): Promise<Result> {
    if (!this.#isRunning) throw new Error(`${method}: Chromium ended`);
    const id = ++this.#lastId;
    const reply = new Promise<Reply>((resolve) => this.#waiting.set(id, resolve));
    const commands = this.#browser.stdio[3] as Writable;
    commands.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const { result, error } = await reply;
    this.#waiting.delete(id);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result as Result;
  }

  close(): Promise<void> {
    this.#browser.kill();
    return this.closed;
  }

  get #isRunning(): boolean {
    return this.#browser.exitCode === null && this.#browser.signalCode === null;
  }

  #read(text: string): void {
    const messages = (this.#unread + text).split('\0');
    this.#unread = messages.pop() ?? '';
    for (const message of messages) {
      const reply = JSON.parse(message) as Reply;
      if (reply.id) this.#waiting.get(reply.id)?.(reply);
    }
  }
}
