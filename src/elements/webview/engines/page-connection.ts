import { parseUrl } from '../addresses.js';
import type { EngineHost, FindOptions, FindResult } from '../engine.js';
import { RateLimit } from '../limits.js';
import { isReport, type Report, type Command, type WithoutId } from '../page/protocol.js';
import type { RequestDetails } from '../requests/types.js';

/** In milliseconds. A page that cancels the press never takes the focus. */
const patience = 150;

export function holdsFocus(container: HTMLElement): boolean {
  return container.contains((container.getRootNode() as ShadowRoot).activeElement);
}

/** The word of a click from a page in another process can overtake the focus that the click gave it. */
async function focusArrival(container: HTMLElement): Promise<void> {
  if (holdsFocus(container)) return;
  const signal = AbortSignal.timeout(patience);
  await new Promise((resolve) => {
    signal.addEventListener('abort', resolve);
    container.ownerDocument.defaultView?.addEventListener('blur', resolve, { signal });
  });
}

const questions = ['color', 'file', 'tooltip', 'context-menu'] as const;
type Question = Report<(typeof questions)[number]>;

/** Whether a report is a request that every engine leaves to the agent. */
function isQuestion(report: Report): report is Question {
  return (questions as readonly string[]).includes(report.type);
}

/** Takes the fields one by one, since a page may have added others, such as an `origin`. */
function detailsOf(question: Question, origin: string, zoom: number): RequestDetails {
  const { type } = question;
  if (type === 'color') return { type, origin, color: question.color };
  if (type === 'file') {
    return { type, origin, acceptedTypes: question.acceptedTypes, multiple: question.multiple };
  }
  const place = { x: question.x * zoom, y: question.y * zoom };
  if (type === 'tooltip') return { type, origin, text: question.text, ...place };
  const { linkUrl, imageUrl, selectedText } = question;
  return { type, origin, linkUrl, imageUrl, selectedText, ...place };
}

/** Of these only the latest matters, so a flood delays them and loses nothing. */
const states = new Set<Report['type']>(['face', 'hover', 'moved', 'scrolled', 'loaded']);

export const noMatches: FindResult = { activeMatch: 0, numberOfMatches: 0 };

interface LinkOptions {
  /** The origin that the browser gave for the page. */
  readonly origin: string;
  readonly send: (command: Command) => void;
  readonly zoom: () => number;
  /** Is given the reports that each engine treats in its own way. */
  readonly onReport: (report: Report) => void;
  readonly onClose?: () => void;
}

/** The view's end of the line to the agent in one document. */
export class PageLink {
  readonly origin: string;

  readonly #host: EngineHost;
  readonly #options: LinkOptions;
  readonly #rate = new RateLimit(200, 1000);
  readonly #delayed = new Map<Report['type'], Report>();
  readonly #withdrawers = new Map<number, () => void>();
  readonly #calls = new Map<number, (values: unknown[]) => void>();
  #lastId = 0;
  #isClosed = false;

  constructor(host: EngineHost, options: LinkOptions) {
    this.#host = host;
    this.#options = options;
    this.origin = options.origin;
  }

  /** Makes a link over a port, and gives the other end to `handOver`. */
  static overPort(
    host: EngineHost,
    options: Omit<LinkOptions, 'send'>,
    handOver: (port: MessagePort) => void,
  ): PageLink {
    const { port1, port2 } = new MessageChannel();
    const link = new PageLink(host, {
      ...options,
      send: (command): void => port1.postMessage(command),
      onClose: (): void => port1.close(),
    });
    port1.onmessage = ({ data }): void => link.receive(data);
    handOver(port2);
    link.sendShortcuts();
    return link;
  }

  /** An address that the page claims, if it lies on the page's origin. */
  vouchFor(address: string): string {
    const url = parseUrl(address);
    return url?.origin === this.origin && !url.href.startsWith('blob:')
      ? url.href
      : `${this.origin}/`;
  }

  send(command: Command): void {
    if (!this.#isClosed) this.#options.send(command);
  }

  sendShortcuts(): void {
    this.send({ type: 'shortcuts', list: [...this.#host.shortcuts] });
  }

  answer(id: number, values: unknown[] | null): void {
    this.send({ type: 'answer', id, accepted: !!values, values: values ?? [] });
  }

  /** Resolves with nothing in it if the page goes, or never replies. */
  call(command: WithoutId<Command>, patience = 5000): Promise<unknown[]> {
    const id = ++this.#lastId;
    return new Promise((resolve) => {
      const timeout = setTimeout(() => this.#calls.get(id)?.([]), patience);
      this.#calls.set(id, (values) => {
        clearTimeout(timeout);
        this.#calls.delete(id);
        resolve(values);
      });
      this.send({ ...command, id });
    });
  }

  async find(text: string, options: FindOptions): Promise<FindResult> {
    const [backward, caseSensitive] = [!!options.backward, !!options.caseSensitive];
    const counts = await this.call({ type: 'find', text, backward, caseSensitive });
    const [activeMatch = 0, numberOfMatches = 0] = counts.filter(Number.isSafeInteger) as number[];
    return { activeMatch, numberOfMatches };
  }

  receive(data: unknown): void {
    if (this.#isClosed || !isReport(data)) return;
    if (data.type === 'gone' || data.type === 'withdraw' || this.#rate.admits()) {
      this.#delayed.delete(data.type);
      this.#handle(data);
    } else if (states.has(data.type)) {
      if (this.#delayed.size === 0) setTimeout(() => this.#catchUp(), 250);
      this.#delayed.set(data.type, data);
    } else if ('id' in data && data.type !== 'result') {
      // The page may be waiting.
      this.answer(data.id, null);
    }
  }

  close(): void {
    this.#isClosed = true;
    for (const resolve of this.#calls.values()) resolve([]);
    this.#options.onClose?.();
  }

  #catchUp(): void {
    const reports = [...this.#delayed.values()];
    this.#delayed.clear();
    for (const report of reports) if (!this.#isClosed) this.#handle(report);
  }

  #handle(report: Report): void {
    if (report.type === 'hover') this.#host.linkHovered(report.url);
    else if (report.type === 'key') this.#host.shortcutPressed(report.shortcut);
    else if (report.type === 'result') this.#calls.get(report.id)?.(report.values);
    else if (report.type === 'withdraw') this.#withdrawers.get(report.id)?.();
    else if (isQuestion(report)) void this.#onQuestion(report);
    else this.#options.onReport(report);
  }

  async #onQuestion(question: Question): Promise<void> {
    // A menu closes when a frame takes the focus.
    if (question.type === 'context-menu') await focusArrival(this.#host.container);
    if (this.#isClosed) return;
    this.ask(question.id, detailsOf(question, this.origin, this.#options.zoom()));
  }

  /** Raises a request, and sends the page its answer. */
  ask(id: number, details: RequestDetails): void {
    const outcome = { isSettled: false };
    const withdraw = this.#host.request(details, (answer) => {
      outcome.isSettled = true;
      this.#withdrawers.delete(id);
      this.answer(id, answer);
    });
    if (!outcome.isSettled) this.#withdrawers.set(id, withdraw);
  }
}
