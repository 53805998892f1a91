/** What an entry in the browser's history stands for. */
export interface Stop {
  readonly path: string;
  /** How many pages there are, and things open over them that Back should close. */
  readonly level: number;
}

/** What is kept in each entry, and so outlasts a reload. */
interface Mark extends Stop {
  readonly position: number;
  /** The entries straight before this one, nearest last. */
  readonly trail: readonly Stop[];
}

export interface RouteHistoryOwner {
  readonly stop: () => Stop;
  readonly url: () => string;
  /** The user has gone to another entry. Says whether the application went too. */
  readonly follow: (level: number | undefined) => boolean;
}

export type Move = 'push' | 'replace' | 'back';

const stateKey = 'suruRoute';
const longestTrail = 20;

/** In milliseconds. */
const retryDelay = 500;

/** Keeps the browser's address and history in line with a stack that has routes. */
export class RouteHistory {
  readonly #view: Window;
  readonly #owner: RouteHistoryOwner;
  readonly #signal: AbortSignal;
  #mark: Mark;
  /** While a step of our own is under way, what is to be recorded after it. */
  #afterStep?: Move;

  constructor(view: Window, owner: RouteHistoryOwner, signal: AbortSignal) {
    this.#view = view;
    this.#owner = owner;
    this.#signal = signal;
    this.#mark = this.#storedMark ?? { path: '', level: 0, position: 0, trail: [] };
    view.addEventListener('popstate', () => this.#onPopState(), { signal });
  }

  /** Records where the application is. Going `back` uses the entry that it came from, if there is one. */
  record(move: Move): void {
    if (this.#afterStep) {
      if (move === 'push') this.#afterStep = move;
      return;
    }
    const [stop, mark] = [this.#owner.stop(), this.#mark];
    const steps = move === 'back' ? this.#stepsBackTo(stop) : 0;
    const isHere = stop.path === mark.path && stop.level === mark.level;
    if (steps > 0) this.#step(-steps);
    else if (move !== 'push' || (isHere && this.#owner.url() === this.#view.location.href))
      this.#write('replace', { ...mark, ...stop });
    else this.#write('push', this.#markAfter(stop));
  }

  get #storedMark(): Mark | undefined {
    return (this.#view.history.state as Partial<Record<string, Mark>> | null)?.[stateKey];
  }

  #markAfter(stop: Stop): Mark {
    const { path, level, position, trail } = this.#mark;
    return {
      ...stop,
      position: position + 1,
      trail: [...trail, { path, level }].slice(-longestTrail),
    };
  }

  /** Only entries for what lay above a stop are stepped over. Gives 0 if it cannot be reached so. */
  #stepsBackTo({ path, level }: Stop): number {
    const stops = [...this.#mark.trail, this.#mark].reverse();
    const steps = stops.findIndex((each) => each.level <= level);
    return stops[steps]?.level === level && stops[steps].path === path ? steps : 0;
  }

  #step(distance: number): void {
    this.#afterStep = 'replace';
    this.#view.history.go(distance);
  }

  #write(move: 'push' | 'replace', mark: Mark): void {
    const { history, location } = this.#view;
    const [url, state] = [this.#owner.url(), history.state as unknown];
    const isSame =
      url === location.href && JSON.stringify(mark) === JSON.stringify(this.#storedMark);
    try {
      if (move === 'push') history.pushState({ [stateKey]: mark }, '', url);
      else if (!isSame)
        history.replaceState({ ...(Object(state) as object), [stateKey]: mark }, '', url);
      this.#mark = mark;
    } catch (error) {
      // WebKit refuses more than 100 changes in ten seconds.
      if ((error as Error).name !== 'SecurityError') throw error;
      setTimeout(() => this.#signal.aborted || this.record(move), retryDelay);
    }
  }

  #onPopState(): void {
    const [before, stored, afterStep] = [this.#mark, this.#storedMark, this.#afterStep];
    // An entry with no mark is a new one, from a link to a fragment or an address that was typed.
    this.#mark = stored ?? this.#markAfter(before);
    this.#afterStep = undefined;
    if (afterStep) {
      this.record(afterStep === 'push' ? afterStep : 'back');
      return;
    }
    // The stack's own reports are not wanted while it follows.
    this.#afterStep = 'replace';
    const hasFollowed = this.#owner.follow(stored?.level);
    const next = this.#afterStep as Move;
    this.#afterStep = undefined;
    const distance = before.position - this.#mark.position;
    if (!hasFollowed && distance !== 0) this.#step(distance);
    else this.record(stored && next === 'replace' ? 'back' : next);
  }
}
