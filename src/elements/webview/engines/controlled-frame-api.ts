// The part of Chromium's Controlled Frame that the engine uses. It differs from the draft standard.
import { isWebAddress, originOf, shownAddress } from '../addresses.js';
import { withoutHash } from '../page/page-history.js';

interface LoadEvent extends Event {
  readonly url: string;
  readonly isTopLevel: boolean;
}

export interface FrameEvents {
  loadstart: LoadEvent;
  loadcommit: LoadEvent;
  loadabort: LoadEvent & { readonly reason: string };
  loadredirect: Event & { readonly newUrl: string; readonly isTopLevel: boolean };
  loadprogress: Event & { readonly progress: number };
  loadstop: Event;
  close: Event;
  consolemessage: Event & { readonly message: string };
  exit: Event & { readonly reason: string };
  dialog: Event & {
    readonly url: string;
    readonly messageType: 'alert' | 'confirm' | 'prompt';
    readonly messageText: string;
    readonly defaultPromptText: string;
    readonly dialog: { ok(text?: string): void; cancel(): void };
  };
  newwindow: Event & {
    readonly targetUrl: string;
    readonly windowOpenDisposition: string;
    readonly window: { attach(frame: ControlledFrame): void; discard(): void };
  };
  permissionrequest: Event & {
    readonly permission: string;
    readonly url?: string;
    readonly origin?: string;
    readonly request: {
      readonly url?: string;
      readonly origin?: string;
      allow(): void;
      deny(): void;
    };
  };
}

interface NetworkEvent extends Event {
  readonly request: { readonly url: string; readonly type: string; readonly headers?: Headers };
}

export interface NetworkEvents {
  beforerequest: NetworkEvent;
  beforesendheaders: NetworkEvent & { setRequestHeaders(headers: Headers): void };
  headersreceived: NetworkEvent & {
    readonly response: { readonly headers: Headers };
    setResponseHeaders(headers: Headers): void;
  };
  authrequired: NetworkEvent & {
    readonly response: {
      readonly auth: {
        readonly challenger: { readonly host: string; readonly port: number };
        readonly isProxy: boolean;
        readonly realm?: string;
      };
    };
    setCredentials(
      credentials: Promise<{ username: string; password: string }>,
      options: { signal: AbortSignal },
    ): void;
  };
}

interface Emitter<Events> {
  addEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => void,
  ): void;
}

export type ControlledFrame = Emitter<FrameEvents> &
  HTMLElement & {
    src: string;
    partition: string;
    readonly contentWindow: Window | null;
    readonly request: {
      createWebRequestInterceptor(options: object): Emitter<NetworkEvents>;
    };
    executeScript(details: {
      code: string;
      runAt: 'document_start';
      allFrames?: boolean;
      matchAboutBlank?: boolean;
    }): Promise<unknown[] | undefined>;
    canGoForward(): Promise<boolean>;
    go(offset: number): Promise<boolean>;
    print(): void;
    reload(): void;
    stop(): void;
    setZoom(factor: number): Promise<void>;
    setZoomMode(mode: 'per-view'): Promise<void>;
  };

/** A page may change its own address while a load is under way, and that is reported as a commit too. */
export function isMoveWithinPage(committed: string, pageUrl: string, loadUrl: string): boolean {
  const isOfLoad = withoutHash(shownAddress(committed)) === withoutHash(shownAddress(loadUrl));
  return !isOfLoad && isWebAddress(pageUrl) && originOf(committed) === originOf(pageUrl);
}

/** Chromium throws when it is answered about a page that has gone. Gives whether it took the answer. */
export function tryToAnswer(answer: () => void): boolean {
  try {
    answer();
    return true;
  } catch {
    return false;
  }
}

/** Runs code in the frame's isolated world. Gives undefined for a page that cannot run script. */
export async function evaluateIn(frame: ControlledFrame, code: string): Promise<unknown> {
  const results = frame.executeScript({ code, runAt: 'document_start' });
  return (await results.catch(() => undefined))?.[0];
}
