import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { CdpKeyboard, CdpMouse } from 'puppeteer-core/internal/cdp/Input.js';
import {
  apartFromDesktop,
  appOrigin,
  installApp,
  openApp,
  startChromium,
} from '../../../browser/launcher/isolated-app.js';
import { chromiumOptions } from '../../../scripts/browsers/chromium.js';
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
  #browser;
  #profile;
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
    await this.#browser?.close();
    if (this.#profile) await rm(this.#profile, { recursive: true, force: true, maxRetries: 10 });
  }

  async #start(server) {
    const { hostname } = new URL(server);
    const usual = await chromiumOptions();
    const args = [
      ...usual.args,
      '--disable-background-networking',
      '--window-size=900,760',
      '--use-fake-device-for-media-stream',
      // Nothing but the tests' own servers has a name.
      `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${hostname}, EXCLUDE localhost`,
      // Loopback goes past a proxy, so this is only for made-up names.
      `--proxy-server=http=127.0.0.1:${sitesPort()}`,
    ];
    const profile = (this.#profile = await mkdtemp(join(tmpdir(), 'suru-profile-')));
    const browser = (this.#browser = startChromium(
      apartFromDesktop({ ...usual, args }, profile),
      profile,
    ));
    await installApp(browser, server);
    const session = await openApp(browser, '/browser/window/icon.png');
    const app = (this.#app = { send: (method, params) => browser.send(method, params, session) });
    const source = `(${redirectSockets})(${JSON.stringify(server.replace('http', 'ws'))})`;
    await app.send('Page.enable');
    await app.send('Page.addScriptToEvaluateOnNewDocument', { source });
    // The runner writes inline scripts. The tests of `suru-browser` run under the policy.
    await app.send('Page.setBypassCSP', { enabled: true });
    await browser.send('Browser.grantPermissions', {
      origin: appOrigin,
      permissions: ['videoCapture', 'geolocation', 'clipboardReadWrite', 'clipboardSanitizedWrite'],
    });
    // A page that is held by its dialog does not acknowledge the click that opened that.
    const input = { send: (...command) => Promise.race([app.send(...command), delay(500)]) };
    const keyboard = new CdpKeyboard(input);
    this.#page = {
      keyboard,
      mouse: new CdpMouse(input, keyboard),
      browser,
      createCDPSession: () => app,
    };
  }
}
