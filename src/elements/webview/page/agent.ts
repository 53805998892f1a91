import { afterListeners } from '../../../dom/default-action.js';
import { isElement } from '../../../dom/flat-tree.js';
import {
  isCommand,
  type Command,
  type CommandType,
  type Report,
  type WithoutId,
} from './protocol.js';

/** For how long after a click or a key the page counts as acting on it, in milliseconds. */
const gestureLife = 3000;

interface Gesture {
  readonly type: string;
  readonly time: number;
  isConsumed: boolean;
}

/** Remembers what the user last did in a page. */
class UserGestures {
  #last?: Gesture;
  #hasEnteredFrame = false;

  /** Watches a page, or a frame inside it. */
  watch(page: Window): void {
    const remember = (event: Event): void => {
      if (!event.isTrusted) return;
      // Enter or Space on a button is one gesture, though it leads to a click too.
      const isKeyboardClick = event.type === 'click' && (event as MouseEvent).detail === 0;
      const isConsumed =
        isKeyboardClick && !!this.#recent?.isConsumed && this.#recent.type === 'keydown';
      this.#last = { type: event.type, time: performance.now(), isConsumed };
    };
    for (const type of ['click', 'auxclick', 'dblclick', 'keydown']) {
      page.addEventListener(type, remember, true);
    }
    // Nothing else shows of what the user does in a frame of another origin.
    page.addEventListener('blur', () => {
      this.#hasEnteredFrame ||= !!page.document.activeElement?.matches('iframe');
    });
  }

  get hasActed(): boolean {
    return !!this.#last || this.#hasEnteredFrame;
  }

  get isRecent(): boolean {
    return !!this.#recent;
  }

  /** Says whether the user has just acted. It says so only once for each gesture. */
  consume(): boolean {
    const gesture = this.#recent;
    if (!gesture || gesture.isConsumed) return false;
    return (gesture.isConsumed = true);
  }

  /** The user has answered a dialog, which counts as acting again. */
  renew(): void {
    this.#last = { type: 'answer', time: performance.now(), isConsumed: false };
  }

  get #recent(): Gesture | undefined {
    const last = this.#last;
    return last && performance.now() - last.time < gestureLife ? last : undefined;
  }
}

export type PageWindow = Window & typeof globalThis;

/** The innermost element on an event's way that matches, through shadow roots. */
export function matchIn(event: Event, selector: string): HTMLElement | undefined {
  return event.composedPath().find((node): node is HTMLElement => {
    return isElement(node) && node.matches(selector);
  });
}

/** A page and the frames inside it, as far as they are on its origin. */
export function pagesWithin(page: Window): Window[] {
  const frames = [...page.document.querySelectorAll<HTMLIFrameElement>('iframe, frame')];
  const inner = frames.flatMap((frame) => frame.contentDocument?.defaultView ?? []);
  return [page, ...inner.flatMap(pagesWithin)];
}

export const links = ':is(a, area)[href]';

export function addressOf(link: Element | undefined): string {
  const href = link?.getAttribute('href') ?? null;
  return link && href !== null && URL.canParse(href, link.baseURI)
    ? new URL(href, link.baseURI).href
    : '';
}

/** Calls `task` soon, once for any number of requests. Hidden frames get no animation frames. */
export function batched(task: () => void): () => void {
  let timeout: ReturnType<typeof setTimeout> | undefined;
  return () => {
    timeout ??= setTimeout(() => {
      timeout = undefined;
      task();
    }, 50);
  };
}

/** A native `alert()` blocks the page and ours cannot, so this delays a navigation until it is closed. */
class OpenAlerts {
  #count = 0;
  #held?: (() => void) | undefined;

  opened(): void {
    this.#count++;
  }

  closed(): void {
    this.#count--;
    this.afterwards(this.#held);
  }

  /** Runs an action once no alert is open, unless a later one has taken its place. */
  afterwards(action: (() => void) | undefined): void {
    this.#held = this.#count > 0 ? action : undefined;
    if (this.#count === 0) action?.();
  }
}

/**
 * Works for a view inside one document: sends it reports, and carries out its commands. For a page
 * on the view's own origin it runs in the view's window, so use `page` and never a global.
 */
export class Agent {
  readonly page: PageWindow;
  readonly send: (report: Report) => void;
  readonly gestures = new UserGestures();
  readonly alerts = new OpenAlerts();

  readonly #handlers = new Map<CommandType, (command: never) => void>();
  readonly #waiting = new Map<number, (answer: unknown[] | null) => void>();
  #lastId = 0;

  constructor(page: PageWindow, send: (report: Report) => void) {
    this.page = page;
    this.send = send;
    this.gestures.watch(page);
    this.on('answer', ({ id, accepted, values }) => {
      this.#waiting.get(id)?.(accepted ? values : null);
      this.#waiting.delete(id);
    });
    this.on('ping', ({ id }) => send({ type: 'result', id, values: [true] }));
  }

  receive(data: unknown): void {
    if (isCommand(data)) this.#handlers.get(data.type)?.(data as never);
  }

  on<Type extends CommandType>(type: Type, handler: (command: Command<Type>) => void): void {
    this.#handlers.set(type, handler);
  }

  /** Sends a report that waits for an answer. Gives a function that withdraws it. */
  ask(question: WithoutId<Report>, onAnswer?: (answer: unknown[] | null) => void): () => void {
    const id = ++this.#lastId;
    if (onAnswer) this.#waiting.set(id, onAnswer);
    this.send({ ...question, id });
    return () => this.send({ type: 'withdraw', id });
  }

  /** Runs where the browser's own action would: after the page's listeners, unless they cancel. */
  onDefault<Type extends keyof WindowEventMap>(
    type: Type,
    action: (event: WindowEventMap[Type]) => void,
    page: Window = this.page,
  ): void {
    const listener = (event: WindowEventMap[Type]): void =>
      afterListeners(event, () => {
        if (!event.defaultPrevented && event.eventPhase !== event.NONE) action(event);
      });
    page.addEventListener(type, listener, true);
  }
}
