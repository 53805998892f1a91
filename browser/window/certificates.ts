import { delay } from '../../src/dom/timers.js';
import { blank, originOf, parseUrl } from '../../src/elements/webview/addresses.js';
import type { EngineHost, LoadFailure } from '../../src/elements/webview/engine.js';
import {
  isMoveWithinPage,
  type ControlledFrame,
  type FrameEvents,
} from '../../src/elements/webview/engines/controlled-frame-api.js';
import { withoutHash } from '../../src/elements/webview/page/page-history.js';

/** In milliseconds. */
const overtakingTime = 500;

/** The hosts, each with its port, whose certificates the user has accepted in this window. */
const acceptedHosts = new Set<string>();

/** The hosts that have been let through, by the user or by the setting. Their pages are not secure. */
const doubtfulHosts = new Set<string>();

function hostOf(url: string): string {
  return parseUrl(url)?.host ?? '';
}

export function isDoubtful(url: string): boolean {
  return url.startsWith('https:') && doubtfulHosts.has(hostOf(url));
}

/** Decides about the certificate errors of one frame. */
export class FrameCertificates {
  readonly #frame: ControlledFrame;
  readonly #host: EngineHost;
  /** The frame's own load, as opposed to those of its images and inner frames, until it has an answer. */
  #load?: { url: string; withdraw?: () => void; hasFailed?: boolean } | undefined;
  /** The address of the page that is shown, or blank for an error page. */
  #pageUrl = blank;
  #hasRetried = false;

  constructor(frame: ControlledFrame, host: EngineHost) {
    this.#frame = frame;
    this.#host = host;
    const on = <Type extends 'loadstart' | 'loadredirect' | 'loadabort' | 'loadcommit'>(
      type: Type,
      listener: (event: FrameEvents[Type]) => void,
    ): void =>
      // Capturing lets this see a new load before the view rejects the requests of the last.
      (frame as HTMLElement).addEventListener(
        type,
        (event) => {
          if ((event as FrameEvents[Type]).isTopLevel) listener(event as FrameEvents[Type]);
        },
        true,
      );
    on('loadstart', ({ url }) => this.#follow({ url }));
    on('loadredirect', ({ newUrl }) => this.#follow({ url: newUrl }));
    on('loadabort', ({ url }) => this.#isLoading(url) && this.#follow({ url, hasFailed: true }));
    on('loadcommit', ({ url }) => this.#onCommit(url));
    // A load that ends in a download commits nothing, and must not be taken for the next commit's.
    frame.addEventListener('loadstop', () => this.#load?.hasFailed && this.#follow(undefined));
  }

  /** Gives whether the request may go on. */
  async decide(url: string, description: string): Promise<boolean> {
    const host = hostOf(url);
    const mayGoOn =
      this.#host.settings.ignoreCertificateErrors ||
      acceptedHosts.has(host) ||
      (await this.#ask(url, description));
    if (mayGoOn) doubtfulHosts.add(host);
    // A page is no more secure than the scripts that it takes in.
    if (mayGoOn && !this.#isLoading(url)) this.#host.update({ hasBadCertificate: true });
    return mayGoOn;
  }

  /** Says, once, whether a load failed for a certificate that nobody was asked about. */
  takeMissedError({ description = '' }: LoadFailure): boolean {
    if (this.#hasRetried || !description.startsWith('ERR_CERT_')) return false;
    // Chromium's own warning is there meanwhile.
    this.#frame.style.opacity = '0';
    return (this.#hasRetried = true);
  }

  async #ask(url: string, description: string): Promise<boolean> {
    // The launcher's news can overtake the frame's own news of the load.
    if (!this.#isLoading(url)) await delay(overtakingTime);
    const load = this.#load;
    // The user cannot judge a certificate for something that they did not ask to see.
    if (!load || !this.#isLoading(url)) return false;
    const details = {
      type: 'certificate-error',
      origin: originOf(url),
      description,
      mainFrame: true,
    } as const;
    const answer = await new Promise(
      (resolve) => (load.withdraw = this.#host.request(details, resolve)),
    );
    // A load that was stopped has nothing to say, unless it leaves the tab with no page.
    const isStoppedEmpty = this.#pageUrl === blank && this.#load?.url === url;
    if (answer) acceptedHosts.add(hostOf(url));
    else if (load === this.#load || isStoppedEmpty)
      this.#reportRefusal({ url, cause: 'certificate', description });
    return !!answer;
  }

  #reportRefusal(failure: LoadFailure): void {
    if (this.#pageUrl !== blank) this.#host.navigationRefused(failure.url, failure.cause);
    else this.#host.loadFailed(failure);
  }

  #isLoading(url: string): boolean {
    const load = this.#load;
    return !!load && !load.hasFailed && withoutHash(load.url) === withoutHash(url);
  }

  #follow(load: { url: string; hasFailed?: boolean } | undefined): void {
    const before = this.#load;
    this.#load = load;
    before?.withdraw?.();
  }

  #onCommit(url: string): void {
    const load = this.#load;
    const hasFailed = !!load?.hasFailed;
    if (!load || (!hasFailed && isMoveWithinPage(url, this.#pageUrl, load.url))) return;
    this.#pageUrl = hasFailed ? blank : url;
    if (!hasFailed) this.#frame.style.opacity = '';
    this.#follow(undefined);
    this.#host.update({
      hasBadCertificate: hasFailed ? url.startsWith('https:') : isDoubtful(url),
    });
  }
}
