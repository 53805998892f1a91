import { parseUrl, shownAddress } from '../addresses.js';
import type { LoadFailure } from '../engine.js';
import { causeWords } from '../error-page.js';
import { cleanName, RateLimit, truncate } from '../limits.js';
import type { WebViewBase } from '../webview-base.js';
import { RequestQueue } from './request-queue.js';
import type { Reply, RequestDetails, RequestType, WebRequest } from './types.js';

/** What the router needs of its web view. The `emit` methods give false if a listener cancelled. */
interface RouterView extends WebViewBase {
  readonly owner?: object;
  allows(url: string): boolean;
  openWindow(url: string, background: boolean): void;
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
 * Offers each request of a page to the application. If that leaves it to the view, a new window is
 * opened or blocked, and any other request waits in `queue` for the default dialog or menu.
 */
export class RequestRouter {
  readonly queue = new RequestQueue({
    offer: (request): boolean => this.#offer(request),
    changed: (): void => this.#view.requestUpdate(),
  });

  readonly #view: RouterView;

  constructor(view: RouterView) {
    this.#view = view;
  }

  raise<Type extends RequestType>(details: RequestDetails<Type>, reply: Reply<Type>): () => void {
    const asked = details as unknown as RequestDetails;
    if (asked.type !== 'new-window') return this.queue.raise(details, reply);
    const view = this.#view;
    const userInitiated =
      asked.userInitiated && view.allows(asked.url) && isHumanPace(view.owner ?? view);
    return this.#raiseWindow({ ...asked, userInitiated }, reply as Reply<'new-window'>);
  }

  #raiseWindow(details: RequestDetails<'new-window'>, reply: Reply<'new-window'>): () => void {
    const { url, background } = details;
    if (!this.#view.allows(url)) {
      this.refuse(url);
      reply(null);
      return () => undefined;
    }
    return this.queue.raise<'new-window'>(details, (answer) => {
      if (answer) this.#view.openWindow(url, background);
      reply(answer);
    });
  }

  /** Asks for a background tab on the user's behalf. */
  requestWindow(url: string, origin: string): void {
    const details = { origin, url, background: true, userInitiated: true };
    this.#raiseWindow({ type: 'new-window', ...details }, () => undefined);
  }

  /** Reports an address that is not allowed. Unless the application cancels the event, `show` tells the user. */
  refuse(address: string, show = this.#showRefusal): void {
    const url = truncate(address, 2000);
    const cause = parseUrl(address) ? 'blocked' : 'invalid-address';
    if (this.#view.emitFailure({ url, cause })) show({ url, cause });
  }

  readonly #showRefusal = ({ url, cause }: LoadFailure): void => {
    const address = truncate(cleanName(shownAddress(url)), 80);
    const reason = this.#view.localize(causeWords[cause]);
    this.#view.notices.show({ text: this.#view.localize('didNotOpen', { address, reason }) });
  };

  #offer(request: WebRequest): boolean {
    if (!this.#view.emitRequest(request) || request.signal.aborted) return false;
    if (request.type !== 'new-window') return true;
    if (request.userInitiated) request.accept();
    else this.#blockPopup(request);
    return false;
  }

  #blockPopup(request: WebRequest<'new-window'>): void {
    request.reject();
    const run = (): void => this.#view.openWindow(request.url, false);
    const text = this.#view.localize('popupBlocked', { origin: request.origin });
    this.#view.notices.show({ text, action: { text: this.#view.localize('openPopup'), run } });
  }
}
