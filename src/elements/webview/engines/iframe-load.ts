import { isWebAddress, originOf } from '../addresses.js';
import type { EngineHost, FailureCause } from '../engine.js';
import { probeLoaded, probeStalled } from './probe.js';

/** Milliseconds with no event, after which the address is probed. */
const stallTime = 1000;
const loadTimeout = 30_000;

/** In milliseconds. For so long, browsers count a click or a key as being under way. */
const activationTime = 5000;

/** The browser lists timings by address, so loads of one address cannot tell theirs apart. */
const underWay = new Set<IframeLoad>();

export interface LoadTarget {
  readonly url: string;
  /** The place in the history that it goes to. With none, it makes a new entry. */
  readonly index?: number | undefined;
  /** False where asking for the address again would not give the same page. */
  readonly isRepeatable: boolean;
  /** Whether the view started it, and so gives it a new frame. */
  readonly isOfView?: boolean;
  /** Whether the page that started it is held by a dialog, such as the one that asks to leave. */
  readonly isPageHeld?: () => Promise<boolean>;
}

/** One load in an iframe, from its start until it has ended or is known to have failed. */
export class IframeLoad {
  readonly target: LoadTarget;
  hasArrived = false;
  /** An agent that answers proves that the page loaded, so no probe is needed. */
  hasAgent = false;

  readonly #host: EngineHost;
  readonly #life = new AbortController();
  readonly #onEnd: (cause?: FailureCause) => void;
  readonly #timeouts: ReturnType<typeof setTimeout>[] = [];
  readonly #beganAt = performance.now();
  #hasLoaded = false;
  #mayBeBlocked = false;
  #hasTwin = false;

  constructor(host: EngineHost, target: LoadTarget, onEnd: (cause?: FailureCause) => void) {
    this.target = target;
    this.#host = host;
    this.#onEnd = onEnd;
  }

  /** Whether the user has clicked or typed since they asked for this load. */
  get isUserActiveAgain(): boolean {
    return performance.now() - this.#beganAt > activationTime && navigator.userActivation.isActive;
  }

  /** Call this once the page before has agreed to go. */
  start(): void {
    if (this.#life.signal.aborted) return;
    this.#timeouts.push(
      setTimeout(() => void this.#probeIfStalled(), stallTime),
      setTimeout(() => this.hasArrived || this.#end('no-page'), loadTimeout),
    );
    for (const other of underWay) {
      if (other.target.url === this.target.url) other.#hasTwin = this.#hasTwin = true;
    }
    underWay.add(this);
    this.#watchForResponse();
    this.#host.container.ownerDocument.addEventListener(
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
      ? await probeLoaded(this.target.url, frame, this.#host, signal, () => this.#mayBeBlocked)
      : undefined;
    this.#end(this.hasAgent ? undefined : cause);
  }

  cancel(): void {
    underWay.delete(this);
    this.#life.abort();
    for (const timeout of this.#timeouts) clearTimeout(timeout);
  }

  get #mayProbe(): boolean {
    const { url, isRepeatable } = this.target;
    return this.#host.settings.probeEnabled && isRepeatable && isWebAddress(url) && !this.hasAgent;
  }

  /** No event reports a download or a 204, but some browsers list the response among their timings. */
  #watchForResponse(): void {
    const giveUp = async (): Promise<void> => {
      await this.#probeIfStalled();
      if (!this.hasArrived) this.#end('no-page');
    };
    const observer = new PerformanceObserver((list) => {
      const entries = list.getEntriesByName(this.target.url) as PerformanceResourceTiming[];
      if (this.#hasTwin || !entries.some(({ initiatorType }) => initiatorType === 'iframe')) return;
      this.#timeouts.push(setTimeout(() => this.hasArrived || void giveUp(), stallTime));
    });
    if (this.target.isOfView) observer.observe({ type: 'resource' });
    this.#life.signal.addEventListener('abort', () => observer.disconnect());
  }

  async #probeIfStalled(): Promise<void> {
    if (!this.#mayProbe || this.#hasLoaded) return;
    if (!this.hasArrived && (await this.target.isPageHeld?.())) return;
    const cause = await probeStalled(this.target.url, this.#host, this.#life.signal);
    if (cause && !this.hasAgent) this.#end(cause);
  }

  /** A violation for another origin may come from this load's redirect, or from another frame. */
  #onViolation(blocked: string): void {
    if (this.hasAgent) return;
    if (originOf(blocked) === originOf(this.target.url)) this.#end('blocked');
    this.#mayBeBlocked = true;
    this.#timeouts.push(setTimeout(() => this.hasArrived || this.#end('blocked'), stallTime));
  }

  #end(cause?: FailureCause): void {
    if (this.#life.signal.aborted) return;
    this.cancel();
    this.#onEnd(cause === 'refused' && this.#mayBeBlocked ? 'blocked' : cause);
  }
}
