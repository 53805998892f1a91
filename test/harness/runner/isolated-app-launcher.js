import { setTimeout as delay } from 'node:timers/promises';
import { CdpKeyboard, CdpMouse } from 'puppeteer-core/internal/cdp/Input.js';
import { appOrigin, launchIsolatedApp } from '../../../scripts/browsers/isolated-app.js';
import { sitesPort } from './sites-plugin.js';

/** The runner's page looks for its server at its own address, which in an app is no server's. */
function redirectSockets(server) {
  const { WebSocket } = globalThis;
  globalThis.WebSocket = class extends WebSocket {
    constructor(address) {
      super(address.replace(/^ws:\/\/[^/]+/, server));
    }
  };
}

/** Runs tests inside an Isolated Web App, whose pages the runner's server gives. */
export class IsolatedAppLauncher {
  name = 'Isolated Web App';
  // With this type, the runner's mouse and keyboard commands go through getPage().
  type = 'puppeteer';

  #app;
  #page;
  #starting;
  #url;
  #active = new Set();

  async startSession(id, url) {
    const { origin, pathname, search } = new URL(url);
    await (this.#starting ??= this.#start(origin));
    this.#active.add(id);
    this.#url = url;
    await this.#app.send('Page.navigate', { url: appOrigin + pathname + search });
  }

  async stopSession(id) {
    this.#active.delete(id);
    return {};
  }

  isActive(id) {
    return this.#active.has(id);
  }

  getBrowserUrl() {
    return this.#url;
  }

  getPage() {
    return this.#page;
  }

  async stop() {
    await this.#app?.browser.close();
  }

  async #start(server) {
    const { hostname } = new URL(server);
    const app = (this.#app = await launchIsolatedApp(server, {
      path: '/examples/browser/icon.png',
      args: [
        '--window-size=900,760',
        '--use-fake-device-for-media-stream',
        // Nothing but the tests' own servers has a name.
        `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${hostname}, EXCLUDE localhost`,
        // Loopback goes past a proxy, so this is only for made-up names.
        `--proxy-server=http=127.0.0.1:${sitesPort()}`,
      ],
    }));
    const source = `(${redirectSockets})(${JSON.stringify(server.replace('http', 'ws'))})`;
    await app.send('Page.enable');
    await app.send('Page.addScriptToEvaluateOnNewDocument', { source });
    // The runner writes inline scripts. `npm run example:browser -- --check` runs under the policy.
    await app.send('Page.setBypassCSP', { enabled: true });
    await app.browser.send('Browser.grantPermissions', {
      origin: appOrigin,
      permissions: ['videoCapture', 'geolocation'],
    });
    // A page that is held by its dialog does not acknowledge the click that opened that.
    const input = { send: (...command) => Promise.race([app.send(...command), delay(500)]) };
    const keyboard = new CdpKeyboard(input);
    this.#page = {
      keyboard,
      mouse: new CdpMouse(input, keyboard),
      browser: app.browser,
      createCDPSession: () => app,
    };
  }
}
