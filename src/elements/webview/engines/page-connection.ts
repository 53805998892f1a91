import { parseUrl } from '../addresses.js';
import type { Capability, EditAction, EngineHost, FindOptions, FindResult } from '../engine.js';
import { RateLimit } from '../limits.js';
import { isReport, type Command, type Report, type WithoutId } from '../page/protocol.js';
import type { RequestDetails } from '../requests/types.js';
import { copyForPage } from './copy-for-page.js';

/** In milliseconds. A page that cancels the press never takes the focus. */
const focusTimeout = 150;

/** In milliseconds. A page that hangs must not hold the user. */
const leaveTimeout = 1000;

/** The commands that work only in a page that lets its view script it. */
export const scriptingCommands: readonly Capability[] = ['edit', 'print', 'runJavaScript'];
export const agentCommands: readonly Capability[] = ['find', ...scriptingCommands];

export function holdsFocus(container: HTMLElement): boolean {
  return container.contains((container.getRootNode() as ShadowRoot).activeElement);
}

/** A page in another process may report a click before this window sees the focus move to it. */
async function whenFocused(container: HTMLElement): Promise<void> {
  if (holdsFocus(container)) return;
  const signal = AbortSignal.timeout(focusTimeout);
  await new Promise((resolve) => {
    signal.addEventListener('abort', resolve);
    container.ownerDocument.defaultView?.addEventListener('blur', resolve, { signal });
  });
}

const requestTypes = ['color', 'file', 'tooltip', 'context-menu'] as const;
type RequestReport = Report<(typeof requestTypes)[number]>;

/** Whether a report is a request that every engine leaves to the agent. */
function isRequest(report: Report): report is RequestReport {
  return (requestTypes as readonly string[]).includes(report.type);
}

/** Takes the fields one by one, since a page may have added others, such as an `origin`. */
function detailsOf(report: RequestReport, origin: string, zoom: number): RequestDetails {
  const { type } = report;
  if (type === 'color') return { type, origin, color: report.color };
  if (type === 'file') {
    const { acceptedTypes, multiple, defaultFileName = '' } = report;
    return { type, origin, acceptedTypes, multiple, defaultFileName };
  }
  const place = { x: report.x * zoom, y: report.y * zoom };
  if (type === 'tooltip') return { type, origin, text: report.text, ...place };
  const { linkUrl, imageUrl, selectedText } = report;
  return { type, origin, linkUrl, imageUrl, selectedText, ...place };
}

/** Only the latest of each of these matters, so over the rate limit they are delayed and not dropped. */
const stateTypes = new Set<Report['type']>(['face', 'hover', 'moved', 'scrolled', 'loaded']);

export const noMatches: FindResult = { activeMatch: 0, numberOfMatches: 0 };

/** A `MessagePort`, or a direct call to an agent on the view's own origin. */
interface Port {
  postMessage(command: Command): void;
  close?(): void;
}

export interface ConnectionOptions {
  /** The origin that the browser gave for the page. */
  readonly origin: string;
  readonly zoom: () => number;
  /** Whether the agent runs in the view's own window, so that it hears an answer at once. */
  readonly isDirect?: boolean;
  /** Is given the reports that each engine treats in its own way. */
  readonly onReport: (report: Report) => void;
}

/** The view's end of its exchange of messages with the agent in one document. */
export class PageConnection {
  readonly origin: string;
  readonly isDirect: boolean;
  isScriptable = false;

  readonly #host: EngineHost;
  readonly #options: ConnectionOptions;
  readonly #port: Port;
  readonly #rate = new RateLimit(200, 1000);
  readonly #delayed = new Map<Report['type'], Report>();
  readonly #withdrawers = new Map<number, () => void>();
  readonly #calls = new Map<number, (values: unknown[]) => void>();
  #lastId = 0;
  #isClosed = false;

  constructor(host: EngineHost, options: ConnectionOptions, port: Port) {
    this.#host = host;
    this.#options = options;
    this.#port = port;
    this.origin = options.origin;
    this.isDirect = !!options.isDirect;
  }

  /** Makes a connection over a port, and gives the other end to `handOver`. */
  static overPort(
    host: EngineHost,
    options: ConnectionOptions,
    handOver: (port: MessagePort) => void,
  ): PageConnection {
    const { port1, port2 } = new MessageChannel();
    const connection = new PageConnection(host, options, port1);
    port1.onmessage = ({ data }): void => connection.receive(data);
    handOver(port2);
    connection.sendSettings();
    return connection;
  }

  /** The address that the page claims if that is on its origin, and otherwise the origin's root. */
  limitToOrigin(address: string): string {
    const url = parseUrl(address);
    return url?.origin === this.origin && !url.href.startsWith('blob:')
      ? url.href
      : `${this.origin}/`;
  }

  send(command: Command): void {
    if (!this.#isClosed) this.#port.postMessage(command);
  }

  sendSettings(): void {
    this.send({ type: 'shortcuts', list: [...this.#host.shortcuts] });
    const { customDialogs, autoLoadIconsForPage, touchIconsEnabled } = this.#host.settings;
    this.send({ type: 'dialogs', custom: customDialogs });
    this.send({ type: 'icons', load: autoLoadIconsForPage, touch: touchIconsEnabled });
    this.send({ type: 'ask-for-full-screen' });
  }

  answer(id: number, values: unknown[] | null): void {
    this.send({ type: 'answer', id, accepted: !!values, values: values ?? [] });
  }

  /** Resolves with nothing in it if the page goes, or does not reply in time. */
  call(command: WithoutId<Command>, timeLimit: number | null = 5000): Promise<unknown[]> {
    if (this.#isClosed) return Promise.resolve([]);
    const id = ++this.#lastId;
    return new Promise((resolve) => {
      const timeout = timeLimit
        ? setTimeout(() => this.#calls.get(id)?.([]), timeLimit)
        : undefined;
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

  async runJavaScript(code: string): Promise<unknown> {
    const [hasSucceeded, text] = await this.call({ type: 'run', code }, null);
    if (hasSucceeded) return typeof text === 'string' ? JSON.parse(text) : undefined;
    throw new Error(typeof text === 'string' ? text : 'The page went before the code had ended.');
  }

  /** A click in the application gives a page of another origin no right to the clipboard, so the view uses it. */
  async edit(action: EditAction): Promise<boolean> {
    const text = action === 'paste' ? await navigator.clipboard.readText() : '';
    const reply = this.call({ type: 'edit', action, text });
    const isCopiedByView = (action === 'copy' || action === 'cut') && (await copyForPage(reply));
    if (isCopiedByView && action === 'cut')
      await this.call({ type: 'edit', action: 'delete', text });
    return isCopiedByView || (await reply)[0] === true;
  }

  /** Whether the page fails to answer, as it does while one of the browser's dialogs holds it. */
  async isHeld(): Promise<boolean> {
    const [hasAnswered] = await this.call({ type: 'ping' }, leaveTimeout);
    return !hasAnswered && !this.#isClosed;
  }

  /** Gives the page its `beforeunload`, and asks the user if the page objects to being left. */
  async mayLeave(): Promise<boolean> {
    // An older bridge ignores the first, but answers the second.
    const [objects] = await Promise.race([
      this.call({ type: 'leave' }, leaveTimeout),
      this.call({ type: 'ping' }, leaveTimeout).then(() => []),
    ]);
    return objects !== true || this.askToLeave();
  }

  askToLeave(): Promise<boolean> {
    return new Promise((resolve) => {
      const details = { type: 'before-unload', origin: this.origin } as const;
      this.#host.request(details, (answer) => resolve(!!answer));
    });
  }

  receive(data: unknown): void {
    if (this.#isClosed || !isReport(data)) return;
    const isAwaited = data.type === 'result' && this.#calls.has(data.id);
    if (isAwaited || data.type === 'gone' || data.type === 'withdraw' || this.#rate.admits()) {
      this.#delayed.delete(data.type);
      this.#handle(data);
    } else if (stateTypes.has(data.type)) {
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
    this.#port.close?.();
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
    else if (report.type === 'full-screen')
      this.answer(report.id, this.#host.allowsFullScreen(this.origin) ? [] : null);
    else if (isRequest(report)) void this.#onRequest(report);
    else this.#options.onReport(report);
  }

  async #onRequest(report: RequestReport): Promise<void> {
    // A menu closes when a frame takes the focus.
    if (report.type === 'context-menu') await whenFocused(this.#host.container);
    if (this.#isClosed) return;
    this.ask(report.id, detailsOf(report, this.origin, this.#options.zoom()));
  }

  /** Raises a request, and sends the page its answer. */
  ask(id: number, details: RequestDetails, fallback?: () => void): void {
    const outcome = { isSettled: false };
    const withdraw = this.#host.request(
      details,
      (answer) => {
        outcome.isSettled = true;
        this.#withdrawers.delete(id);
        this.answer(id, answer);
      },
      fallback,
    );
    if (!outcome.isSettled) this.#withdrawers.set(id, withdraw);
  }
}
