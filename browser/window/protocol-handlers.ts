import type { WebViewShell } from '../../src/elements/webview-shell/webview-shell.js';
import { isLoopback, originOf, parseUrl } from '../../src/elements/webview/addresses.js';
import type { EngineHost } from '../../src/elements/webview/engine.js';

/** Each handler's address is kept in local storage, under this and its scheme. */
const keyPrefix = 'protocol-handler:';

/** The schemes that the HTML standard lets a site handle. */
const openSchemes =
  /^(web\+[a-z]+|bitcoin|ftps?|geo|im|ircs?|magnet|mailto|matrix|mms|news|nntp|openpgp4fpr|sftp|sip|sms(to)?|ssh|tel|urn|webcal|wtai|xmpp)$/;

interface HandlerCall {
  readonly isRemoval: boolean;
  readonly scheme: string;
  readonly url: string;
}

/** The page wrote this, so it is held to the same rules as the browser holds the call itself to. */
function readCall(json: string, origin: string): HandlerCall | undefined {
  try {
    const call = JSON.parse(json) as Record<'method' | 'scheme' | 'url', string>;
    const [scheme, url] = [call.scheme.toLowerCase(), new URL(call.url)];
    const isSecure =
      url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url.hostname));
    const isValid =
      openSchemes.test(scheme) && isSecure && url.origin === origin && url.href.includes('%s');
    return isValid ? { isRemoval: call.method.startsWith('un'), scheme, url: url.href } : undefined;
  } catch {
    return undefined;
  }
}

/** The sites that the user has chosen to open links such as `mailto:` with. */
export class ProtocolHandlers {
  readonly #shell: WebViewShell;
  /** A site may ask at each load, but the user is asked about each handler only once in a window. */
  readonly #asked = new Set<string>();

  constructor(shell: WebViewShell) {
    this.#shell = shell;
  }

  handleCall(json: string, origin: string, host: EngineHost): void {
    const call = readCall(json, origin);
    if (!call || host.settings.offTheRecord) return;
    const { isRemoval, scheme, url } = call;
    const key = keyPrefix + scheme;
    const isCurrent = localStorage.getItem(key) === url;
    if (isRemoval && isCurrent) localStorage.removeItem(key);
    if (isRemoval || isCurrent || this.#asked.has(`${scheme} ${origin}`)) return;
    this.#asked.add(`${scheme} ${origin}`);
    host.request({ type: 'protocol-handler', origin, scheme }, (answer) => {
      if (answer) localStorage.setItem(key, url);
    });
  }

  /** Gives the page that opens a link, if one does, and offers the user to take that choice back. */
  use(link: string): string | undefined {
    const key = keyPrefix + (parseUrl(link)?.protocol.slice(0, -1) ?? '');
    const handler = localStorage.getItem(key);
    if (!handler) return undefined;
    const shell = this.#shell;
    shell.notices.show({
      text: shell.localize('linkHandled', { origin: originOf(handler) }),
      action: { text: shell.localize('forgetHandler'), run: () => localStorage.removeItem(key) },
    });
    return handler.replace('%s', () => encodeURIComponent(link));
  }
}
