import { originOf } from '../addresses.js';
import type { EngineHost } from '../engine.js';
import type { ControlledFrame } from './controlled-frame-api.js';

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
