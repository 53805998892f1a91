import { isWebAddress, originOf } from '../addresses.js';
import type { EngineHost, FailureCause } from '../engine.js';
import { probeLoaded, probeStalled } from './probe.js';

/** In milliseconds: before a quiet load is looked into, and before it is given up. */
const stallTime = 1000;
const longestWait = 30_000;

export interface TripPlan {
  readonly url: string;
  /** The place in the history that it goes to. With none, it makes a new entry. */
  readonly index?: number | undefined;
  /** False where asking for the address again would not give the same page. */
  readonly isRepeatable: boolean;
}

/** One load in an iframe, from its start until it has ended or is known to have failed. */
export class Trip {
  readonly plan: TripPlan;
  hasArrived = false;
  /** Whether the page has an agent, which shows that it is there. */
  isHeard = false;

  readonly #host: EngineHost;
  readonly #life = new AbortController();
  readonly #onEnd: (cause?: FailureCause) => void;
  readonly #timeouts: ReturnType<typeof setTimeout>[];
  #hasLoaded = false;
  #mayBeBlocked = false;

  constructor(host: EngineHost, plan: TripPlan, onEnd: (cause?: FailureCause) => void) {
    this.plan = plan;
    this.#host = host;
    this.#onEnd = onEnd;
    this.#timeouts = [
      setTimeout(() => void this.#lookIntoStall(), stallTime),
      setTimeout(() => this.hasArrived || this.#end('timeout'), longestWait),
    ];
    host.container.ownerDocument.addEventListener(
      'securitypolicyviolation',
      (event) => event.effectiveDirective === 'frame-src' && this.#onViolation(event.blockedURI),
      { signal: this.#life.signal },
    );
  }

  async loaded(frame: HTMLIFrameElement): Promise<void> {
    if (this.#hasLoaded) return;
    this.#hasLoaded = true;
    const { signal } = this.#life;
    const cause = this.#mayProbe
      ? await probeLoaded(this.plan.url, frame, this.#host, signal)
      : undefined;
    this.#end(this.isHeard ? undefined : cause);
  }

  cancel(): void {
    this.#life.abort();
    for (const timeout of this.#timeouts) clearTimeout(timeout);
  }

  get #mayProbe(): boolean {
    const { url, isRepeatable } = this.plan;
    return this.#host.settings.probeEnabled && isRepeatable && isWebAddress(url) && !this.isHeard;
  }

  async #lookIntoStall(): Promise<void> {
    if (!this.#mayProbe || this.#hasLoaded) return;
    const cause = await probeStalled(this.plan.url, this.#host, this.#life.signal);
    if (cause && !this.isHeard) this.#end(cause);
  }

  /** After a redirect a violation names another origin, so it may as well be another frame's. */
  #onViolation(blocked: string): void {
    if (this.isHeard) return;
    if (originOf(blocked) === originOf(this.plan.url)) this.#end('blocked');
    this.#mayBeBlocked = true;
    this.#timeouts.push(setTimeout(() => this.hasArrived || this.#end('blocked'), stallTime));
  }

  #end(cause?: FailureCause): void {
    if (this.#life.signal.aborted) return;
    this.cancel();
    this.#onEnd(cause === 'refused' && this.#mayBeBlocked ? 'blocked' : cause);
  }
}
