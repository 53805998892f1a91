export interface HistoryOwner {
  depth(): number;
  /** The user has gone back or forward, to an entry that was made at this depth. */
  traverseTo(depth: number): void;
}

type State = Record<string, unknown> | null;

/** What is known of an entry in the browser's history. */
interface HistoryEntry {
  depth: number;
  position: number;
  /** Made by an earlier load, for a page that is gone. It stands for the root. */
  readonly isStale: boolean;
  readonly address: string;
}

/** Counts entries across loads, which tells Back from Forward among those of an earlier load. */
const positionKey = 'suruPosition';

/** Tells the entries of an earlier load from those of another stack in this one. */
const loadKey = 'suruLoad';

/** In milliseconds. */
const retryDelay = 500;

const newKey = (): string => `suruPages${Math.random().toString(36).slice(2)}`;

/** Keeps one entry in the browser's history for each page above a stack's root. */
export class HistoryLink {
  readonly #view: Window;
  readonly #owner: HistoryOwner;
  readonly #listening = new AbortController();
  /** The entries of an earlier load stand for pages that are gone, so no two links share a key. */
  #key = newKey();
  #entry: HistoryEntry = { depth: 1, position: 0, isStale: false, address: '' };
  /** The lowest position that the browser can still have. It keeps 50 entries, or 100. */
  #oldest = -Infinity;
  #isTraversing = false;
  #retry?: ReturnType<typeof setTimeout>;

  constructor(view: Window, owner: HistoryOwner) {
    this.#view = view;
    this.#owner = owner;
    view.addEventListener('popstate', () => this.#onPopState(), { signal: this.#listening.signal });
  }

  /** Brings the history into line with the stack. */
  sync(): void {
    if (this.#isTraversing || this.#listening.signal.aborted) return;
    try {
      this.#pushOrGoBack();
    } catch (error) {
      // WebKit refuses more than 100 changes in ten seconds.
      if ((error as Error).name !== 'SecurityError') throw error;
      clearTimeout(this.#retry);
      this.#retry = setTimeout(() => this.sync(), retryDelay);
    }
  }

  end(): void {
    this.#listening.abort();
    clearTimeout(this.#retry);
  }

  #pushOrGoBack(): void {
    const { history } = this.#view;
    const wanted = Math.max(1, this.#owner.depth());
    const entry = this.#readEntry();
    while (entry.depth < wanted) {
      entry.depth++;
      entry.position++;
      history.pushState(this.#state, '');
    }
    this.#oldest = Math.max(this.#oldest, entry.position - (entryCount(this.#view) - 1));
    if (entry.depth === wanted) return;
    this.#isTraversing = true;
    const steps = Math.min(entry.depth - wanted, entry.position - this.#oldest);
    traverseBack(this.#view, steps, () => this.#startAgain());
  }

  /** The entries below this one are gone, so it becomes the root's. */
  #startAgain(): void {
    this.#key = newKey();
    this.#entry.depth = 1;
    this.#isTraversing = false;
    this.sync();
  }

  #onPopState(): void {
    const [isOurs, before] = [this.#isTraversing, this.#entry];
    const { depth, position, isStale, address } = this.#readEntry();
    this.#isTraversing = true;
    if (!isOurs && depth !== before.depth) this.#owner.traverseTo(depth);
    this.#isTraversing = false;
    this.sync();
    // A step between stale entries changes nothing that the user sees, so skip on in that direction.
    const didNothing = !isOurs && isStale && depth === before.depth && address === before.address;
    const step = Math.sign(position - before.position);
    if (didNothing && step !== 0) this.#view.history.go(step);
  }

  /** An entry that the page made, as by a link to a fragment, is given the depth of the one before. */
  #readEntry(): HistoryEntry {
    const { history, location, performance } = this.#view;
    const state: unknown = history.state;
    const { [this.#key]: depth, [positionKey]: position, [loadKey]: load } = (state as State) ?? {};
    this.#entry = { ...this.#entry, isStale: false, address: location.href };
    const isStale = typeof depth !== 'number' && load !== performance.timeOrigin;
    if (typeof position === 'number' && (isStale || typeof depth === 'number')) {
      Object.assign(this.#entry, { depth: isStale ? 1 : depth, position, isStale });
    } else if (typeof state === 'object') {
      this.#entry.position++;
      history.replaceState(this.#state, '');
    }
    return this.#entry;
  }

  get #state(): State {
    const state: unknown = this.#view.history.state;
    const { depth, position } = this.#entry;
    return {
      ...(typeof state === 'object' ? state : {}),
      [this.#key]: depth,
      [positionKey]: position,
      [loadKey]: this.#view.performance.timeOrigin,
    };
  }
}

/** Firefox keeps 50 entries, but version 128 counts more for a moment after a push. */
function entryCount(view: Window): number {
  const { length } = view.history;
  return 'mozInnerScreenX' in view ? Math.min(length, 50) : length;
}

/** The part of the Navigation API that is used here. */
interface NavigationApi {
  readonly currentEntry: { readonly index: number } | null;
  entries(): { readonly key: string; readonly sameDocument: boolean }[];
  traverseTo(key: string): { readonly committed: Promise<unknown> };
}

/** Goes back up to `steps` entries, without leaving the document. */
function traverseBack(view: Window, steps: number, onCannot: () => void): void {
  const { navigation } = view as { navigation?: NavigationApi };
  if (steps <= 0) {
    onCannot();
  } else if (navigation?.currentEntry) {
    // A full history in Chromium may drop this document's entries before older ones.
    const behind = navigation.entries().slice(0, navigation.currentEntry.index);
    const target = behind.slice(-steps).find(({ sameDocument }) => sameDocument);
    if (target) navigation.traverseTo(target.key).committed.catch(onCannot);
    else onCannot();
  } else {
    view.history.go(-steps);
  }
}
