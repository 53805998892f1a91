import type { Address } from './addresses.js';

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
  /** The addresses of the pages beneath the top one, whose queries the entry's URL lacks. */
  readonly beneath?: readonly Address[];
}

/** An entry that the user has gone to. */
export interface Visit {
  /** Unset for a new entry. */
  readonly level: number | undefined;
  /** Goes to it again, after the application had refused to. */
  readonly resume: () => void;
}

export interface RouteHistoryOwner {
  readonly stop: () => Stop;
  readonly url: () => string;
  readonly beneath: () => readonly Address[];
  /** The user has gone to another entry. Says whether the application went too. */
  readonly follow: (visit: Visit) => boolean;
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
  /** The position to go on to once that step is over. */
  #nextPosition?: number;
  /** A push drops the entries ahead, so a position that was noted before one may be gone. */
  #pushCount = 0;

  constructor(view: Window, owner: RouteHistoryOwner, signal: AbortSignal) {
    this.#view = view;
    this.#owner = owner;
    this.#signal = signal;
    this.#mark = this.#storedMark ?? { path: '', level: 0, position: 0, trail: [] };
    view.addEventListener('popstate', () => this.#onPopState(), { signal });
  }

  get beneath(): readonly Address[] {
    return this.#mark.beneath ?? [];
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

  #goTo(position: number): void {
    if (this.#afterStep) this.#nextPosition = position;
    else if (position === this.#mark.position) this.record('back');
    else this.#step(position - this.#mark.position);
  }

  #write(move: 'push' | 'replace', place: Mark): void {
    const mark = { ...place, beneath: this.#owner.beneath() };
    const { history, location } = this.#view;
    const [url, state] = [this.#owner.url(), history.state as unknown];
    const isSame =
      url === location.href && JSON.stringify(mark) === JSON.stringify(this.#storedMark);
    const stateWith = (own: Mark): object => ({ ...(Object(state) as object), [stateKey]: own });
    try {
      // An application that changes the query with `replaceState(null, …)` drops the mark.
      if (move === 'push' && !this.#storedMark) history.replaceState(stateWith(this.#mark), '');
      if (move === 'push') history.pushState({ [stateKey]: mark }, '', url);
      else if (!isSame) history.replaceState(stateWith(mark), '', url);
      this.#mark = mark;
      if (move === 'push') this.#pushCount++;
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
      const position = this.#nextPosition;
      this.#nextPosition = undefined;
      if (afterStep === 'push') this.record(afterStep);
      else this.#goTo(position ?? this.#mark.position);
      return;
    }
    const [{ position }, pushCount] = [this.#mark, this.#pushCount];
    const resume = (): void =>
      pushCount === this.#pushCount ? this.#goTo(position) : this.record('back');
    // The stack's own reports are not wanted while it follows.
    this.#afterStep = 'replace';
    const hasFollowed = this.#owner.follow({ level: stored?.level, resume });
    const next = this.#afterStep as Move;
    this.#afterStep = undefined;
    const distance = before.position - this.#mark.position;
    if (!hasFollowed && distance !== 0) this.#step(distance);
    else this.record(stored && next === 'replace' ? 'back' : next);
  }
}
