import { cleanName, maxLength, RateLimit, truncate } from '../limits.js';
import type { Answer, Reply, RequestDetails, RequestType, WebRequest } from './types.js';

const maxPending = 10;

/** Only one of these is shown at a time, and a new one replaces it. */
const transient = new Set<RequestType>(['context-menu', 'tooltip']);

/** These show no dialog, so a page cannot trap the user with them. */
const modeless = new Set<RequestType>([...transient, 'new-window']);

function limitField(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.slice(0, 100);
  if (typeof value !== 'string') return value;
  if (/url$/i.test(name)) return value.length > maxLength.url ? '' : value;
  if (name === 'selectedText') return truncate(value, maxLength.icon);
  const isProse = /^(message|defaultText|text|description|acceptedTypes)$/.test(name);
  return isProse ? truncate(value, maxLength.message) : cleanName(value);
}

interface QueueOwner {
  /** Offers a request to the application, and says whether the view should show its default. */
  offer(request: WebRequest): boolean;
  changed(): void;
}

/** Holds a view's requests until they are answered, and rejects them if a page sends too many. */
export class RequestQueue {
  /** The requests that wait for the view's own dialogs, oldest first. */
  waiting: readonly WebRequest[] = [];

  readonly #owner: QueueOwner;
  readonly #pending = new Set<WebRequest>();
  readonly #rate = new RateLimit(30, 3000);
  readonly #silenced = new Set<string>();
  #dialogCount = 0;

  constructor(owner: QueueOwner) {
    this.#owner = owner;
  }

  /** Whether the user should be offered a way to stop this request's origin from asking. */
  offersSilencing({ type }: WebRequest): boolean {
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

    if (transient.has(request.type)) this.#reject(({ type }) => transient.has(type));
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

  resetSilencing(): void {
    this.#silenced.clear();
    this.#dialogCount = 0;
  }

  #admits(request: WebRequest): boolean {
    // The user cannot judge a certificate for something that they did not ask to see.
    if (request.type === 'certificate-error' && !request.mainFrame) return false;
    if (this.#silenced.has(request.origin) && !modeless.has(request.type)) return false;
    if (!modeless.has(request.type) && this.#pending.size >= maxPending) return false;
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
