import { batched, type Agent } from './agent.js';

export function withoutHash(address: string): string {
  return address.replace(/#.*/s, '');
}

/** Gives a framed page a history in its view, where the browser would use that of the host page. */
export class PageHistory {
  readonly #agent: Agent;
  readonly #replaceState: History['replaceState'];
  readonly #states = new Map<number, unknown>();
  #entry = 0;
  #lastEntry = 0;

  constructor(agent: Agent) {
    const { page, send } = (this.#agent = agent);
    const { history } = page;
    this.#replaceState = history.replaceState.bind(history);
    const go = (offset: unknown): void =>
      send({ type: 'traverse', offset: Math.trunc(Number(offset)) || 0 });
    Object.assign(history, {
      go,
      back: (): void => go(-1),
      forward: (): void => go(1),
      pushState: (...args: Parameters<History['pushState']>): void =>
        this.push(() => this.#replaceState(...args)),
      replaceState: (...args: Parameters<History['replaceState']>): void => {
        this.#replaceState(...args);
        this.report();
      },
    });
    page.addEventListener('hashchange', () => this.report());
    page.addEventListener('scroll', batched(this.#reportScroll));
    agent.on('restore', ({ url, entry }) => this.#restore(url, entry));
    agent.on('scroll', ({ x, y }) => page.scrollTo({ left: x, top: y, behavior: 'instant' }));
  }

  /** Makes a new entry of a change of address within the document. */
  push(change: () => void): void {
    this.#reportScroll();
    const [left, state] = [this.#entry, this.#agent.page.history.state as unknown];
    // The change itself may lead to a report.
    this.#entry = ++this.#lastEntry;
    try {
      change();
    } catch (error) {
      this.#entry = left;
      throw error;
    }
    this.#states.set(left, state);
    this.report();
  }

  report(): void {
    this.#agent.send({ type: 'moved', url: this.#agent.page.location.href, entry: this.#entry });
  }

  readonly #reportScroll = (): void => {
    const { page, send } = this.#agent;
    send({ type: 'scrolled', x: page.scrollX, y: page.scrollY });
  };

  #restore(newURL: string, entry: number): void {
    const { page } = this.#agent;
    const oldURL = page.location.href;
    const state = this.#states.get(entry) ?? null;
    this.#states.set(this.#entry, page.history.state);
    this.#entry = entry;
    this.#replaceState(state, '', newURL);
    this.report();
    page.dispatchEvent(new page.PopStateEvent('popstate', { state }));
    if (oldURL !== newURL && withoutHash(oldURL) === withoutHash(newURL)) {
      page.dispatchEvent(new page.HashChangeEvent('hashchange', { oldURL, newURL }));
    }
  }
}
