import { executeServerCommand } from '@web/test-runner-commands';
import { controlledFrameEngine } from '../../../src/index.js';
import { engine } from './engine.js';

const sitePort = await executeServerCommand('site-port');
export const foreignOrigin = `http://localhost:${sitePort}`;
export const thirdOrigin = `http://127.0.0.1:${sitePort}`;

/** Where this file's pages are, on each origin. */
export const siteFolder = `/site/${crypto.getRandomValues(new Uint32Array(1))}/`;

export const rowHeight = 40;

/** Each child of a page's body is a row, so a test can click one in a page that it cannot see into. */
const layout = `<style>
  body { margin: 0 }
  body > :not(script, [hidden]), form > * {
    display: block; box-sizing: border-box; width: 200px; height: ${rowHeight}px; margin: 0;
  }
</style>`;

export function bridgeFor(origins, attributes = '') {
  return `<script src="/site/bridge.js" data-shell-origins="${origins}" ${attributes}></script>`;
}

// Files share the servers, so the icon that a view asks a server for is this file's own.
const { fetch } = window;
window.fetch = (url, options) =>
  fetch(url.pathname === '/favicon.ico' ? new URL(`${siteFolder}favicon.ico`, url) : url, options);

afterEach(() => executeServerCommand('site-reset', siteFolder));

/** Pages on one origin, and the engine that shows them. */
export class Site {
  constructor(name, origin, { head = '', webEngine = null } = {}) {
    Object.assign(this, { name, origin, head, webEngine });
  }

  url(name) {
    return this.origin + siteFolder + name;
  }

  /**
   * Serves pages by name, each with that as its title. A page is its body's markup, or an object
   * with any of `body`, `head`, `status`, `headers`, `login`, `proxyLogin`, `drops` and `hangs`.
   */
  serve(pages) {
    const entries = Object.entries(pages).map(([name, given]) => {
      const { body = '', head = '', ...rest } = typeof given === 'string' ? { body: given } : given;
      const html = `<!doctype html>${this.head}<title>${name}</title>${layout}${head}<body>${body}`;
      return [siteFolder + name, { ...rest, body: rest.headers?.['Content-Type'] ? body : html }];
    });
    return executeServerCommand('site-pages', Object.fromEntries(entries));
  }

  /** The requests that the server has had for a page. */
  visits(name) {
    return executeServerCommand('site-visits', siteFolder + name);
  }
}

export const sameOrigin = new Site('an iframe, on the same origin', location.origin);
export const bridged = new Site('an iframe, with the bridge', foreignOrigin, {
  head: bridgeFor(location.origin, 'data-scriptable'),
});
export const unbridged = new Site('an iframe, without the bridge', foreignOrigin);
export const controlled = new Site('Controlled Frame', foreignOrigin, {
  webEngine: controlledFrameEngine({ bridge: '/dist/webview-bridge.js' }),
});

/** Runs the same tests for each way in which this browser can show a page fully. */
export function conformance(title, tests) {
  for (const site of engine === 'isolated-app' ? [controlled] : [sameOrigin, bridged]) {
    describe(`${title} in ${site.name}`, () => tests(site));
  }
}

/** The pages of a server that is down. A view asks for its icon to find that out. */
export function unreachable(name) {
  return { [name]: { drops: true }, 'favicon.ico': { drops: true } };
}

export const svgImage = {
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><circle r="9"/></svg>',
  headers: { 'Content-Type': 'image/svg+xml' },
};
