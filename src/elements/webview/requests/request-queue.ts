import { clip, clipName, longest, RateLimit } from '../limits.js';
import type { Answer, Reply, RequestDetails, RequestType, WebRequest } from './types.js';

const mostPending = 10;

/** A new one of these takes the place of the last. */
const fleeting = new Set<RequestType>(['context-menu', 'tooltip']);

/** These have no dialog, in which a page could trap the user. */
const modeless = new Set<RequestType>([...fleeting, 'new-window']);

function limitField(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.slice(0, 100);
  if (typeof value !== 'string') return value;
  if (/url$/i.test(name)) return value.length > longest.url ? '' : value;
  if (name === 'selectedText') return clip(value, longest.icon);
  const isProse = /^(message|defaultText|text|description|acceptedTypes)$/.test(name);
  return isProse ? clip(value, longest.message) : clipName(value);
}

interface DeskOwner {
  /** Offers a request to the application, and says whether that left it to the view. */
  offer(request: WebRequest): boolean;
  changed(): void;
}

/** Holds a view's requests until each is answered, once, and turns away a flood. */
export class RequestDesk {
  /** The requests that wait for the view's own dialogs, oldest first. */
  waiting: readonly WebRequest[] = [];

  readonly #owner: DeskOwner;
  readonly #pending = new Set<WebRequest>();
  readonly #rate = new RateLimit(30, 3000);
  readonly #silenced = new Set<string>();
  #dialogCount = 0;

  constructor(owner: DeskOwner) {
    this.#owner = owner;
  }

  /** Whether the user should be offered a way to stop this request's origin from asking. */
  isNagging({ type }: WebRequest): boolean {
    return this.#dialogCount > 1 && !modeless.has(type);
  }

  raise<Type extends RequestType>(details: RequestDetails<Type>, reply: Reply<Type>): () => void {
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

    if (fleeting.has(request.type)) this.#reject(({ type }) => fleeting.has(type));
    const isAdmitted = this.#admits(request);
    this.#pending.add(request);
    if (!isAdmitted) reject();
    else if (this.#owner.offer(request) && !life.signal.aborted) this.#wait(request);
    return reject;
  }

  rejectAll(): void {
    this.#reject(() => true);
  }

  /** Rejects what an origin asks, until the user next says where to go. */
  silence(origin: string): void {
    this.#silenced.add(origin);
    this.#reject((request) => request.origin === origin);
  }

  forgive(): void {
    this.#silenced.clear();
    this.#dialogCount = 0;
  }

  #admits(request: WebRequest): boolean {
    // The user cannot judge a certificate for something that they did not ask to see.
    if (request.type === 'certificate-error' && !request.mainFrame) return false;
    if (this.#silenced.has(request.origin) && !modeless.has(request.type)) return false;
    if (!modeless.has(request.type) && this.#pending.size >= mostPending) return false;
    return this.#rate.admits();
  }

  #wait(request: WebRequest): void {
    if (!modeless.has(request.type)) this.#dialogCount++;
    this.#setWaiting([...this.waiting, request]);
  }

  #setWaiting(requests: readonly WebRequest[]): void {
    if (requests.length === this.waiting.length) return;
    this.waiting = requests;
    this.#owner.changed();
  }

  #reject(test: (request: WebRequest) => boolean): void {
    for (const request of [...this.#pending].filter(test)) request.reject();
  }
}
