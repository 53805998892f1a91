import { parseUrl, shownAddress } from '../addresses.js';
import type { FailureCause, LoadFailure, OpenedWindow } from '../engine.js';
import { causeWords } from '../error-page.js';
import { cleanName, maxLength, RateLimit, truncate } from '../limits.js';
import type { Notices } from '../notices.js';
import type { WebViewBase } from '../webview-base.js';
import type {
  Answer,
  Reply,
  RequestDetails,
  RequestType,
  WebRequest,
  WindowDestination,
} from './types.js';

const maxPending = 10;

/** One click may start many, and one that is refused is lost. */
const maxPendingDownloads = 100;

/** In milliseconds. A window that is blocked this soon after another has opened is of the same click. */
const sameClickTime = 1000;

/** Only one of these is shown at a time, and a new one replaces it. */
const transient = new Set<RequestType>(['context-menu', 'tooltip']);

export type DialogRequest = WebRequest<
  Exclude<RequestType, 'context-menu' | 'tooltip' | 'new-window'>
>;

/** A page could trap the user with dialogs, so these requests have stricter limits. */
export function isForDialog(request: WebRequest): request is DialogRequest {
  return !transient.has(request.type) && request.type !== 'new-window';
}

function limitField(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.slice(0, 100);
  if (typeof value !== 'string') return value;
  if (/url$/i.test(name)) return value.length > maxLength.url ? '' : value;
  if (name === 'selectedText') return truncate(value, maxLength.icon);
  const isProse = /^(message|defaultText|text|description|acceptedTypes)$/.test(name);
  return isProse ? truncate(value, maxLength.message) : cleanName(value);
}

/** What the queue needs of its web view. The `emit` methods give false if a listener cancelled. */
interface QueueView extends WebViewBase {
  readonly owner?: { readonly notices: Notices; bringToFront(view: Element): void };
  allows(url: string): boolean;
  openWindow(url: string, destination: WindowDestination, opened?: OpenedWindow): void;
  emitRequest(request: WebRequest): boolean;
  emitFailure(failure: LoadFailure): boolean;
}

const windowLimits = new WeakMap<object, RateLimit[]>();

/** A view cannot see the clicks in its page, but no user opens tabs faster than this. */
function isHumanPace(opener: object): boolean {
  const limits = windowLimits.get(opener) ?? [new RateLimit(1, 200), new RateLimit(6, 5000)];
  windowLimits.set(opener, limits);
  return limits.every((limit) => limit.admits());
}

/**
 * Offers each request of a page to the application, and holds it until it is answered. Of those left
 * to the view, a new window is opened or blocked at once, and the rest wait for a dialog or menu.
 */
export class RequestQueue {
  /** The requests that wait for the view's own dialogs, oldest first. */
  waiting: readonly WebRequest[] = [];

  readonly #view: QueueView;
  readonly #pending = new Set<WebRequest>();
  readonly #rate = new RateLimit(30, 3000);
  readonly #silenced = new Set<string>();
  #dialogCount = 0;
  #lastWindowTime = -Infinity;

  constructor(view: QueueView) {
    this.#view = view;
  }

  /** From a page's second dialog on, the user is offered a way to stop it from asking. */
  get offersSilencing(): boolean {
    return this.#dialogCount > 1;
  }

  raise<Type extends RequestType>(
    details: RequestDetails<Type>,
    reply: Reply<Type>,
    fallback?: () => void,
  ): () => void {
    const asked = details as unknown as RequestDetails;
    if (asked.type === 'new-window') return this.raiseWindow(asked, reply as Reply<'new-window'>);
    return this.#add(details, reply, fallback);
  }

  raiseWindow(
    details: RequestDetails<'new-window'>,
    reply: Reply<'new-window'>,
    opened?: OpenedWindow,
  ): () => void {
    const view = this.#view;
    const userInitiated =
      details.userInitiated && view.allows(details.url) && isHumanPace(view.owner ?? view);
    return this.#addWindow({ ...details, userInitiated }, reply, opened);
  }

  /** Asks for a background tab on the user's behalf. */
  requestWindow(url: string, origin: string): void {
    const details = { origin, url, background: true, userInitiated: true };
    this.#addWindow({ type: 'new-window', ...details }, () => undefined);
  }

  /** Reports an address that was not opened. Unless the application cancels the event, `show` tells the user. */
  refuse(address: string, reason: FailureCause = 'blocked', show = this.showFailure): void {
    const url = truncate(address, 2000);
    const cause = parseUrl(address) ? reason : 'invalid-address';
    if (this.#view.emitFailure({ url, cause })) show({ url, cause });
  }

  /** Tells the user of a load that has left the page in place. */
  readonly showFailure = ({ url, cause }: LoadFailure): void => {
    const address = truncate(cleanName(shownAddress(url)), 80);
    const reason = this.#view.localize(causeWords[cause]);
    this.#view.notices.show({ text: this.#view.localize('didNotOpen', { address, reason }) });
  };

  rejectAll(): void {
    this.#reject(() => true);
  }

  /** A download outlives its page, which often goes on to another that thanks the user. */
  rejectThoseOfPage(): void {
    this.#reject(({ type }) => type !== 'download');
  }

  /** Rejects what an origin asks, until the user next says where to go. */
  silence(origin: string): void {
    this.#silenced.add(origin);
    this.#reject((request) => request.origin === origin);
  }

  resetSilencing(): void {
    this.#silenced.clear();
    this.#dialogCount = 0;
  }

  #add<Type extends RequestType>(
    details: RequestDetails<Type>,
    reply: Reply<Type>,
    fallback?: () => void,
  ): () => void {
    const fields = Object.entries(details).map(([name, value]) => [name, limitField(name, value)]);
    const life = new AbortController();
    const settle = (answer: Answer<Type> | null): void => {
      if (!this.#pending.delete(request)) return;
      this.#setWaiting(this.waiting.filter((other) => other !== request));
      life.abort();
      reply(answer);
    };
    const reject = (): void => settle(null);
    const request = Object.freeze({
      ...Object.fromEntries(fields),
      signal: life.signal,
      accept: (...answer: Answer<Type>): void => settle(answer),
      reject,
    }) as WebRequest;

    if (transient.has(request.type)) this.#reject(({ type }) => transient.has(type));
    const isAdmitted = this.#admits(request);
    this.#pending.add(request);
    if (!isAdmitted) reject();
    else if (!this.#offer(request)) return reject;
    else if (!fallback) this.#wait(request);
    else {
      fallback();
      reject();
    }
    return reject;
  }

  #addWindow(
    details: RequestDetails<'new-window'>,
    reply: Reply<'new-window'>,
    opened?: OpenedWindow,
  ): () => void {
    const { url, background, destination = background ? 'background-tab' : 'tab' } = details;
    if (!this.#view.allows(url)) {
      this.refuse(url);
      reply(null);
      return () => undefined;
    }
    return this.#add<'new-window'>({ ...details, destination }, (answer) => {
      if (answer) {
        this.#lastWindowTime = performance.now();
        this.#view.openWindow(url, destination, opened);
      }
      reply(answer);
    });
  }

  #admits(request: WebRequest): boolean {
    // The user cannot judge a certificate for something that they did not ask to see.
    if (request.type === 'certificate-error' && !request.mainFrame) return false;
    // Refusing this unasked would hold the user on the page.
    if (request.type === 'before-unload') return true;
    if (request.type === 'download') {
      return !this.#silenced.has(request.origin) && this.#pending.size < maxPendingDownloads;
    }
    const refusesDialogs = this.#silenced.has(request.origin) || this.#pending.size >= maxPending;
    if (refusesDialogs && isForDialog(request)) return false;
    return this.#rate.admits();
  }

  /** Says whether the request is left for a default dialog or menu. */
  #offer(request: WebRequest): boolean {
    if (request.type === 'before-unload') {
      this.#view.owner?.bringToFront(this.#view);
      // An application that refuses every request that it does not know would hold the user on the page.
      if (!this.#view.customDialogs) return true;
    }
    if (!this.#view.emitRequest(request) || request.signal.aborted) return false;
    if (request.type !== 'new-window') return true;
    if (request.userInitiated) request.accept();
    else this.#blockPopup(request);
    return false;
  }

  #blockPopup(request: WebRequest<'new-window'>): void {
    request.reject();
    const run = (): void => this.#view.openWindow(request.url, 'tab');
    const text = this.#view.localize('popupBlocked', { origin: request.origin });
    // The tab that has just opened hides this view, and with it the view's notices.
    const isCovered = performance.now() - this.#lastWindowTime < sameClickTime;
    const { notices } = (isCovered && this.#view.owner) || this.#view;
    notices.show({ text, action: { text: this.#view.localize('openPopup'), run } });
  }

  #wait(request: WebRequest): void {
    if (isForDialog(request)) this.#dialogCount++;
    this.#setWaiting([...this.waiting, request]);
  }

  #setWaiting(requests: readonly WebRequest[]): void {
    if (requests.length === this.waiting.length) return;
    this.waiting = requests;
    this.#view.requestUpdate();
  }

  #reject(test: (request: WebRequest) => boolean): void {
    for (const request of [...this.#pending].filter(test)) request.reject();
  }
}
