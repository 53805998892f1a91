import { emit } from '../../../core/emit.js';
import { parseUrl, shownAddress } from '../addresses.js';
import type { LoadFailure } from '../engine.js';
import { causeWords } from '../error-page.js';
import { clip, clipName, RateLimit } from '../limits.js';
import type { Notices } from '../notices.js';
import { RequestDesk } from './request-queue.js';
import type { Reply, RequestDetails, RequestType, WebRequest } from './types.js';
import type { WebView } from '../webview.js';
import type { Say } from '../words.js';

/** A view cannot see the clicks in its page, but no user opens tabs faster than this. */
function isHumanPace(opener: object): boolean {
  const limits = paces.get(opener) ?? [new RateLimit(1, 200), new RateLimit(6, 5000)];
  paces.set(opener, limits);
  return limits.every((limit) => limit.admits());
}

const paces = new WeakMap<object, RateLimit[]>();

/** Lets a page's requests and new windows through to the application, or turns them away. */
export class Gate {
  readonly desk = new RequestDesk({
    offer: (request): boolean => this.#offer(request),
    changed: (): void => this.#view.requestUpdate(),
  });

  readonly #view: WebView;
  readonly #notices: Notices;
  readonly #say: Say;

  constructor(view: WebView, notices: Notices, say: Say) {
    this.#view = view;
    this.#notices = notices;
    this.#say = say;
  }

  raise<Type extends RequestType>(details: RequestDetails<Type>, reply: Reply<Type>): () => void {
    const asked = details as unknown as RequestDetails;
    if (asked.type !== 'new-window') return this.desk.raise(details, reply);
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
    return this.desk.raise<'new-window'>(details, (answer) => {
      if (answer) this.#openWindow(url, background);
      reply(answer);
    });
  }

  /** Asks for a background tab on the user's behalf. */
  requestWindow(url: string, origin: string): void {
    const details = { origin, url, background: true, userInitiated: true };
    this.#raiseWindow({ type: 'new-window', ...details }, () => undefined);
  }

  /** Turns an address down. Unless the application takes over, `show` tells the user. */
  refuse(address: string, show = this.#showRefusal): void {
    const url = clip(address, 2000);
    const cause = parseUrl(address) ? 'blocked' : 'invalid-address';
    const detail = { url, cause, description: '', webView: this.#view } as const;
    if (emit(this.#view, 'u-load-failed', detail, { cancelable: true })) show({ url, cause });
  }

  readonly #showRefusal = ({ url, cause }: LoadFailure): void => {
    const address = clip(clipName(shownAddress(url)), 80);
    const reason = this.#say(causeWords[cause]);
    this.#notices.show({ text: this.#say('didNotOpen', { address, reason }) });
  };

  #offer(request: WebRequest): boolean {
    const detail = { request, webView: this.#view };
    const isOurs = emit(this.#view, 'u-request', detail, { cancelable: true });
    if (!isOurs || request.signal.aborted) return false;
    if (request.type !== 'new-window') return true;
    if (request.userInitiated) request.accept();
    else this.#blockPopup(request);
    return false;
  }

  #blockPopup(request: WebRequest<'new-window'>): void {
    request.reject();
    const run = (): void => this.#openWindow(request.url, false);
    const text = this.#say('popupBlocked', { origin: request.origin });
    this.#notices.show({ text, action: { text: this.#say('openPopup'), run } });
  }

  #openWindow(url: string, background: boolean): void {
    const { owner, ownerDocument } = this.#view;
    if (owner) owner.openTab(url, background, this.#view);
    else ownerDocument.defaultView?.open(url, '_blank', 'noopener');
  }
}
