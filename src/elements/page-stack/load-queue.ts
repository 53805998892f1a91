import type { PageSource } from './page-source.js';

type Outcome = HTMLElement | null;

interface PendingLoad {
  readonly source: PageSource;
  readonly outcome: Promise<Outcome>;
  readonly cancel: () => void;
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Shows pages in the order that they were asked for, and at once unless one is still loading. */
export class LoadQueue {
  readonly #onChange: () => void;
  #waiting: PendingLoad[] = [];

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get isLoading(): boolean {
    return this.#waiting.length > 0;
  }

  async add(source: PageSource, show: (reference: unknown) => Outcome): Promise<Outcome> {
    // A second click while a page loads means that page in place of the first, and not two.
    if (this.#waiting.at(-1)?.source === source) this.cancelLast();
    const last = this.#waiting.at(-1);
    const reference = typeof source === 'function' ? source() : source;
    if (!last && !isPromise(reference)) return show(reference);

    let cancel = (): void => undefined;
    const outcome = new Promise<Outcome>((resolve, reject) => {
      cancel = (): void => resolve(null);
      void Promise.allSettled([reference, last?.outcome])
        .then(async () => {
          if (this.#remove(load)) resolve(show(await reference));
        })
        .catch(reject);
    });
    const load: PendingLoad = { source, outcome, cancel };
    this.#waiting.push(load);
    this.#onChange();
    return outcome;
  }

  /** Gives up the page that was last asked for. Says whether there was one. */
  cancelLast(): boolean {
    const last = this.#waiting.at(-1);
    last?.cancel();
    return !!last && this.#remove(last);
  }

  cancelAll(): void {
    while (this.cancelLast());
  }

  #remove(load: PendingLoad): boolean {
    if (!this.#waiting.includes(load)) return false;
    this.#waiting = this.#waiting.filter((other) => other !== load);
    this.#onChange();
    return true;
  }
}
