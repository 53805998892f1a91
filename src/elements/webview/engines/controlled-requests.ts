import { blank, originOf } from '../addresses.js';
import type { EngineHost } from '../engine.js';
import { consumeGesture } from '../page/protocol.js';
import { evaluateIn, type ControlledFrame } from './controlled-frame-api.js';

/** The header that each page is given while a setting is off. */
const restrictions = [
  ['javascriptEnabled', 'Content-Security-Policy', "script-src 'none'"],
  ['autoLoadImages', 'Content-Security-Policy', "img-src 'none'"],
  ['fullScreenSupportEnabled', 'Permissions-Policy', 'fullscreen=()'],
] as const;

/** Applies the view's allow-list and settings to a Controlled Frame's traffic, and asks for logins. */
export function interceptNetwork(frame: ControlledFrame, host: EngineHost): void {
  const network = frame.request.createWebRequestInterceptor({
    urlPatterns: ['*://*:*/*'],
    blocking: true,
    includeHeaders: 'all',
  });

  // Each step of a redirect comes by here too.
  network.addEventListener('beforerequest', (event) => {
    const { type, url } = event.request;
    if (type === 'image' && !host.settings.autoLoadImages) event.preventDefault();
    if (type !== 'main-frame' || host.allows(url)) return;
    event.preventDefault();
    host.navigationRefused(url);
  });

  network.addEventListener('beforesendheaders', (event) => {
    if (host.settings.cacheEnabled) return;
    const headers = new Headers(event.request.headers);
    headers.set('Cache-Control', 'no-cache');
    event.setRequestHeaders(headers);
  });

  network.addEventListener('headersreceived', (event) => {
    const { settings } = host;
    const isPage = event.request.type.endsWith('frame');
    const added = isPage ? restrictions.filter(([setting]) => !settings[setting]) : [];
    if (added.length === 0 && settings.cacheEnabled) return;
    const { headers } = event.response;
    for (const [, name, value] of added) headers.append(name, value);
    if (!settings.cacheEnabled) headers.set('Cache-Control', 'no-store');
    event.setResponseHeaders(headers);
  });

  network.addEventListener('authrequired', (event) => {
    const { isProxy: proxy, realm = '', challenger } = event.response.auth;
    const origin = proxy ? `${challenger.host}:${challenger.port}` : originOf(event.request.url);
    const login = new AbortController();
    const credentials = new Promise<{ username: string; password: string }>((resolve) => {
      host.request({ type: 'login', origin, realm, proxy }, (answer) => {
        if (answer) resolve({ username: answer[0], password: answer[1] });
        else login.abort();
      });
    });
    event.setCredentials(credentials, { signal: login.signal });
  });
}

/** Turns what a Controlled Frame asks into the view's requests. */
export function raiseRequests(
  frame: ControlledFrame,
  host: EngineHost,
  pageUrl: () => string,
): void {
  /** Chromium throws when it is answered about a page that has gone. */
  function tryToAnswer(answer: () => void): void {
    try {
      if (frame.isConnected) answer();
    } catch {
      // Nobody is waiting any more.
    }
  }

  frame.addEventListener('dialog', (event) => {
    event.preventDefault();
    const { dialog, messageType: type, messageText: message, url } = event;
    const origin = originOf(url);
    const details =
      type === 'prompt'
        ? { type, origin, message, defaultText: event.defaultPromptText }
        : { type, origin, message };
    host.request<typeof type>(details, (answer) =>
      tryToAnswer(() => (answer ? dialog.ok(answer[0] ?? '') : dialog.cancel())),
    );
  });

  frame.addEventListener('permissionrequest', (event) => {
    event.preventDefault();
    const { permission, request } = event;
    const reply = (allowed: unknown): void =>
      tryToAnswer(() => (allowed ? request.allow() : request.deny()));
    const asker = request.origin ?? request.url ?? event.origin ?? event.url ?? pageUrl();
    if (permission === 'fullscreen') reply(host.settings.fullScreenSupportEnabled);
    else host.request({ type: 'permission', origin: originOf(asker), permission }, reply);
  });

  frame.addEventListener('newwindow', (event) => {
    event.preventDefault();
    tryToAnswer(() => event.window.discard());
    // Chromium gives this for an address that it will not open, and no page could reach it.
    if (event.targetUrl.startsWith(blank)) return;
    const url = pageUrl();
    // The event does not say who started it. The agent does, from a world that the page cannot reach.
    void evaluateIn(frame, `globalThis.${consumeGesture}?.()`).then((isConsumed) => {
      const details = {
        type: 'new-window',
        origin: originOf(url),
        url: event.targetUrl,
        background: event.windowOpenDisposition === 'new_background_tab',
        userInitiated: isConsumed === true,
      } as const;
      host.request(details, () => undefined);
    });
  });
}
