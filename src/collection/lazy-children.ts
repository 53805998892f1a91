import type { Request, Requests } from './requests.js';

/** The children that a function promises for one item. The last stay on show during a reload. */
export class LazyChildren {
  items?: readonly unknown[];
  ask: () => unknown;

  readonly #requests: Requests;
  /** What the function gave when it was first found to give promises. */
  #promise?: PromiseLike<unknown>;
  #request?: Request;
  #isFresh = false;

  constructor(requests: Requests, promise: PromiseLike<unknown>, ask: () => unknown) {
    this.#requests = requests;
    this.#promise = promise;
    this.ask = ask;
    // A failure is reported once the item is opened.
    promise.then(undefined, () => undefined);
  }

  fetch(): void {
    if (this.#isFresh) return;
    this.#request ??= this.#requests.start(
      async () => {
        const promise = this.#promise ?? this.ask();
        this.#promise = undefined;
        const children: unknown = (await promise) ?? [];
        if (!Array.isArray(children)) throw new Error('childrenOf gave no array.');
        return children as unknown[];
      },
      (children) => {
        this.items = children;
        this.#isFresh = true;
        this.#request = undefined;
      },
    );
  }

  expire(): void {
    this.stop();
    this.#isFresh = false;
    this.#promise = undefined;
  }

  stop(): void {
    this.#request?.cancel();
    this.#request = undefined;
  }
}
