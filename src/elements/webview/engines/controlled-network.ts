import { originOf } from '../addresses.js';
import type { EngineHost, WebSettings } from '../engine.js';
import type { ControlledFrame } from './controlled-frame-api.js';

/** The header that each page is given while a setting is off. */
const restrictions = [
  ['javascriptEnabled', 'Content-Security-Policy', "script-src 'none'"],
  ['autoLoadImages', 'Content-Security-Policy', "img-src 'none'"],
  ['fullScreenSupportEnabled', 'Permissions-Policy', 'fullscreen=()'],
] as const;

/** Whether a page that has loaded without being intercepted has escaped a setting. */
export function restrictsPages(settings: WebSettings): boolean {
  return restrictions.some(([setting]) => !settings[setting]) || !settings.pdfViewerEnabled;
}

function isPdf(headers: Headers): boolean {
  return /^application\/pdf\b/i.test(headers.get('Content-Type') ?? '');
}

/** Keeps the file name that the server may have given. */
function markAsDownload(headers: Headers): void {
  const parameters = /;.*/.exec(headers.get('Content-Disposition') ?? '')?.[0] ?? '';
  headers.set('Content-Disposition', `attachment${parameters}`);
}

/**
 * Applies the view's allow-list and settings to a Controlled Frame's traffic, and asks for logins. The
 * request for a page is also dropped if `holdsBack` says so.
 */
export function interceptNetwork(
  frame: ControlledFrame,
  host: EngineHost,
  holdsBack: (url: string) => boolean,
): void {
  const network = frame.request.createWebRequestInterceptor({
    urlPatterns: ['*://*:*/*'],
    blocking: true,
    includeHeaders: 'all',
  });

  // Each step of a redirect comes by here too.
  network.addEventListener('beforerequest', (event) => {
    const { type, url } = event.request;
    if (type === 'image' && !host.settings.autoLoadImages) event.preventDefault();
    if (type !== 'main-frame') return;
    const isAllowed = host.allows(url);
    if (!isAllowed || holdsBack(url)) event.preventDefault();
    if (!isAllowed) host.navigationRefused(url);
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
    const { headers } = event.response;
    const savesPdf = isPage && !settings.pdfViewerEnabled && isPdf(headers);
    if (added.length === 0 && settings.cacheEnabled && !savesPdf) return;
    if (savesPdf) markAsDownload(headers);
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
