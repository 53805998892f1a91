import { originOf } from '../addresses.js';
import type { EngineHost } from '../engine.js';
import type { ControlledFrame } from './controlled-frame-api.js';

/** Holds a Controlled Frame's traffic to the view's allow-list and settings, and asks for logins. */
export function governNetwork(frame: ControlledFrame, host: EngineHost): void {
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
    const { javascriptEnabled, autoLoadImages, cacheEnabled } = host.settings;
    const isPage = event.request.type.endsWith('frame');
    const policy = [
      isPage && !javascriptEnabled && "script-src 'none'",
      isPage && !autoLoadImages && "img-src 'none'",
    ].filter(Boolean);
    if (policy.length === 0 && cacheEnabled) return;
    const { headers } = event.response;
    if (policy.length > 0) headers.append('Content-Security-Policy', policy.join('; '));
    if (!cacheEnabled) headers.set('Cache-Control', 'no-store');
    event.setResponseHeaders(headers);
  });

  network.addEventListener('authrequired', (event) => {
    const { isProxy: proxy, realm = '', challenger } = event.response.auth;
    const origin = proxy ? `${challenger.host}:${challenger.port}` : originOf(event.request.url);
    const credentials = new Promise<{ username: string; password: string }>((resolve, reject) => {
      host.request({ type: 'login', origin, realm, proxy }, (answer) => {
        if (answer) resolve({ username: answer[0], password: answer[1] });
        else reject(new Error('The login was cancelled.'));
      });
    });
    event.setCredentials(credentials);
  });
}
