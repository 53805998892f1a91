export interface HistoryOwner {
  depth(): number;
  /** The user has gone back or forward, to an entry that was made at this depth. */
  travelTo(depth: number): void;
}

type State = Record<string, unknown> | null;

/** Keeps one entry in the browser's history for each page above a stack's root. */
export class HistoryLink {
  readonly #view: Window;
  readonly #owner: HistoryOwner;
  readonly #listening = new AbortController();
  /** The entries of an earlier load stand for pages that are gone, so no two links share a key. */
  readonly #key = `suruPages${Math.random().toString(36).slice(2)}`;
  /** The depth that the browser's current entry stands for. */
  #depth = 1;
  #isTravelling = false;

  constructor(view: Window, owner: HistoryOwner) {
    this.#view = view;
    this.#owner = owner;
    view.addEventListener('popstate', () => this.#onPopState(), { signal: this.#listening.signal });
  }

  /** Brings the history into line with the stack. */
  sync(): void {
    if (this.#isTravelling) return;
    const { history } = this.#view;
    const wanted = Math.max(1, this.#owner.depth());
    this.#readEntry();
    while (this.#depth < wanted) history.pushState(this.#stateAt(++this.#depth), '');
    if (this.#depth === wanted) return;
    this.#isTravelling = true;
    history.go(wanted - this.#depth);
  }

  end(): void {
    this.#listening.abort();
  }

  #onPopState(): void {
    const [isOurs, before] = [this.#isTravelling, this.#depth];
    this.#readEntry();
    this.#isTravelling = true;
    if (!isOurs && this.#depth !== before) this.#owner.travelTo(this.#depth);
    this.#isTravelling = false;
    this.sync();
  }

  /** An entry that the page made, as by a link to a fragment, stands for the depth that it found. */
  #readEntry(): void {
    const { history } = this.#view;
    const state: unknown = history.state;
    const depth = (state as State)?.[this.#key];
    if (typeof depth === 'number') this.#depth = depth;
    else if (typeof state === 'object') history.replaceState(this.#stateAt(this.#depth), '');
  }

  #stateAt(depth: number): State {
    const state: unknown = this.#view.history.state;
    return { ...(typeof state === 'object' ? state : {}), [this.#key]: depth };
  }
}
