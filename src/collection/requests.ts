export interface RequestOwner {
  /** In milliseconds. With 0, a request may take for ever. */
  timeout(): number;
  /** An answer has been taken. */
  onAnswer(): void;
  /** `isLoading` or `failure` may have changed. */
  onChange(): void;
  onFailure(error: unknown): void;
}

export interface Request {
  cancel(): void;
}

type Work<Answer> = (signal: AbortSignal) => Answer | PromiseLike<Answer>;

interface Job {
  readonly run: () => void;
  attempt?: AbortController;
  failure?: { readonly error: unknown };
}

/** While requests are being given up, as under a dragged thumb, a new one waits this many milliseconds. */
const calmTime = 60;

/** Settles as the work does, unless it is aborted or takes too long. Then it aborts the work. */
function withTimeout<Answer>(
  work: Work<Answer>,
  timeout: number,
  attempt = new AbortController(),
): Promise<Answer> {
  const { signal } = attempt;
  const giveUp = (): void =>
    attempt.abort(new DOMException(`No answer came in ${timeout} ms.`, 'TimeoutError'));
  const timer = timeout > 0 && timeout < 2 ** 31 ? setTimeout(giveUp, timeout) : undefined;
  return new Promise<Answer>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason as Error));
    Promise.resolve(work(signal)).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

export function reportLoadFailure(host: Element, error: unknown): void {
  host.dispatchEvent(new CustomEvent('u-load-failed', { detail: { error } }));
}

/** All that one collection is waiting for. A request that fails stays until it is retried or cancelled. */
export class Requests {
  readonly #owner: RequestOwner;
  readonly #jobs = new Set<Job>();
  #lastCancelled = -Infinity;
  #isPaused = false;

  constructor(owner: RequestOwner) {
    this.#owner = owner;
  }

  get isLoading(): boolean {
    return [...this.#jobs].some(({ failure }) => !failure);
  }

  get failure(): { readonly error: unknown } | undefined {
    return [...this.#jobs].find(({ failure }) => failure)?.failure;
  }

  /** Asks the application for something. */
  start<Answer>(work: Work<Answer>, take: (answer: Answer) => void): Request {
    return this.#add(async (attempt) => {
      const wait = this.#lastCancelled + calmTime > performance.now();
      // It may be cancelled before the script that caused it has ended.
      await (wait ? new Promise((resolve) => setTimeout(resolve, calmTime)) : Promise.resolve());
      attempt.signal.throwIfAborted();
      return withTimeout(work, this.#owner.timeout(), attempt);
    }, take);
  }

  /** Does long work of our own, which has no time limit. */
  startLocal<Answer>(
    work: (signal: AbortSignal) => Promise<Answer>,
    take: (answer: Answer) => void,
  ): Request {
    return this.#add(({ signal }) => work(signal), take);
  }

  /** Asks for something that is not for the view, and so shows neither as loading nor as failed. */
  once<Answer>(work: Work<Answer>): Promise<Answer> {
    return withTimeout(work, this.#owner.timeout());
  }

  /** For rows that have changed with no request. */
  noteAnswer(): void {
    this.#owner.onAnswer();
    this.#owner.onChange();
  }

  retry(): void {
    for (const job of this.#jobs) if (job.failure) job.run();
  }

  /** Nothing runs, or holds the collection in memory, while that is off the page. */
  setPaused(isPaused: boolean): void {
    if (isPaused === this.#isPaused) return;
    this.#isPaused = isPaused;
    for (const job of this.#jobs) if (!job.failure) job.run();
  }

  #add<Answer>(
    work: (attempt: AbortController) => Promise<Answer>,
    take: (answer: Answer) => void,
  ): Request {
    const owner = this.#owner;
    const abort = (): void => {
      const { attempt } = job;
      job.attempt = undefined;
      attempt?.abort();
    };
    const run = async (): Promise<void> => {
      abort();
      job.failure = undefined;
      if (this.#isPaused) return;
      const attempt = (job.attempt = new AbortController());
      owner.onChange();
      try {
        const answer = await work(attempt);
        if (job.attempt !== attempt) return;
        this.#jobs.delete(job);
        take(answer);
        owner.onAnswer();
      } catch (error) {
        if (job.attempt !== attempt) return;
        job.failure = { error };
        owner.onFailure(error);
      }
      owner.onChange();
    };
    const job: Job = { run: () => void run() };
    this.#jobs.add(job);
    job.run();
    return {
      cancel: (): void => {
        if (!this.#jobs.delete(job)) return;
        if (!job.failure) this.#lastCancelled = performance.now();
        abort();
        owner.onChange();
      },
    };
  }
}
