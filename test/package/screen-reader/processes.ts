import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';

/** Only a failure waits this long, so it can allow for a machine that stalls. */
const usualPatience = 30_000;

/** Says whether the condition came true in time. */
export async function until(condition: () => boolean, patience = usualPatience): Promise<boolean> {
  const deadline = performance.now() + patience;
  while (!condition()) {
    if (performance.now() > deadline) return false;
    await delay(10);
  }
  return true;
}

const running = new Set<Program>();

/** A program that runs in a process group of its own, so that all it starts can be ended with it. */
export class Program {
  /** What it has written to its standard output. */
  readonly lines: string[] = [];

  readonly #name: string;
  readonly #child: ChildProcess;
  readonly #ended: Promise<unknown>;
  #errors = '';
  #hasEnded = false;

  constructor(name: string, args: string[], env: NodeJS.ProcessEnv) {
    const child = spawn(name, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    this.#name = name;
    this.#child = child;
    createInterface(child.stdout).on('line', (line) => this.lines.push(line));
    child.stderr.on('data', (data) => (this.#errors += String(data)));
    this.#ended = once(child, 'close')
      .catch((error: unknown) => (this.#errors += String(error)))
      .then(() => (this.#hasEnded = true));
    running.add(this);
  }

  /** Waits for a condition on its output, and says whether it came true. Throws if the program ends. */
  async until(condition: () => boolean, patience?: number): Promise<boolean> {
    await until(() => this.#hasEnded || condition(), patience);
    if (this.#hasEnded) throw this.#failure('has ended');
    return condition();
  }

  /** Waits for the line that shows it to be ready. */
  async ready(pattern: RegExp): Promise<string> {
    const find = (): string | undefined => this.lines.find((line) => pattern.test(line));
    await this.until(() => find() !== undefined, 4 * usualPatience);
    const line = find();
    if (line === undefined) throw this.#failure('did not get ready');
    return line;
  }

  /** Asks it to end, which lets it remove its sockets, and then insists. */
  async end(): Promise<void> {
    this.signal('SIGTERM');
    await until(() => this.#hasEnded, 2000);
    this.signal('SIGKILL');
    await this.#ended;
    running.delete(this);
  }

  signal(signal: NodeJS.Signals): void {
    try {
      if (this.#child.pid) process.kill(-this.#child.pid, signal);
    } catch {
      // The whole group has ended already.
    }
  }

  #failure(what: string): Error {
    const output = [...this.lines.slice(-5), this.#errors.slice(-2000)].join('\n');
    return new Error(`${this.#name} ${what}. Its last output was:\n${output}`);
  }
}

/** Ends every program, the newest first. */
export async function endPrograms(): Promise<void> {
  for (const program of [...running].reverse()) await program.end();
}

// After a crash or an interrupt there is no time to wait.
process.on('exit', () => running.forEach((program) => program.signal('SIGTERM')));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
