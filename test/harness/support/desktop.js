// For Node: starts `suru-browser` with no window on the screen, and sites on loopback for it to visit.
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect } from 'chai';
import { CdpKeyboard, CdpMouse } from 'puppeteer-core/internal/cdp/Input.js';
import { apartFromDesktop } from '../../../browser/launcher/isolated-app.js';
import { runBrowser } from '../../../browser/launcher/run-browser.js';
import { chromiumOptions } from '../../../scripts/browsers/chromium.js';
import { selfSigned } from '../../../scripts/self-signed.js';

/** In milliseconds. */
export const testTimeout = 60_000;
const patience = 20_000;

const rowHeight = 40;

export async function eventually(assertion, time = patience) {
  for (const deadline = Date.now() + time; ; await delay(20)) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Gives a folder that goes after the tests of the `describe()` that calls this. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'suru-desktop-'));
  after(() => rm(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

const layout = `<style>
  body { margin: 0 }
  body > :not(script), form > * { display: block; width: 200px; height: ${rowHeight}px; margin: 0; box-sizing: border-box }
</style>`;

/**
 * Serves pages by name, each with that as its title. A page is its body's markup, whose children are
 * rows, or a function that answers the request. A secure site has a self-signed certificate.
 */
export async function startSite(pages, { isSecure = false } = {}) {
  const requests = [];
  async function answer(request, response) {
    const name = new URL(request.url, 'http://site').pathname.slice(1);
    const { method, headers, url } = request;
    requests.push({
      name,
      url,
      method,
      headers,
      body: Buffer.concat(await request.toArray()).toString(),
    });
    const page = pages[name];
    if (typeof page === 'function') return page(response);
    response.writeHead(page === undefined ? 404 : 200, { 'Content-Type': 'text/html' });
    return response.end(`<!doctype html><title>${name}</title>${layout}<body>${page}`);
  }
  const server = isSecure ? createSecureServer(selfSigned(), answer) : createServer(answer);
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const origin = `${isSecure ? 'https' : 'http'}://localhost:${server.address().port}`;
  return {
    origin,
    url: (name) => `${origin}/${name}`,
    visits: (name) => requests.filter((request) => request.name === name),
  };
}

/** A Chromium that shows no window, keeps to a folder, and asks nothing of its makers' servers. */
export async function testChromium(folder) {
  const usual = await chromiumOptions();
  const args = [...usual.args, '--disable-background-networking', '--disable-sync'];
  return apartFromDesktop({ ...usual, args }, join(folder, 'home'));
}

const shellAndView = `const shell = document.querySelector('u-webview-shell'), view = shell.currentWebView;`;

/** The browser's window, for a test to use as a person would. */
class DesktopWindow {
  constructor(browser, session, downloads, close) {
    Object.assign(this, { browser, session, downloads, close });
    // A page that is held by its dialog does not acknowledge the click that opened that.
    const input = { send: (...command) => Promise.race([this.send(...command), delay(500)]) };
    this.keyboard = new CdpKeyboard(input);
    this.mouse = new CdpMouse(input, this.keyboard);
  }

  send(method, params) {
    return this.browser.send(method, params, this.session);
  }

  /** Evaluates an expression that may use `shell` and its current `view`. */
  async read(code) {
    const expression = `(() => { ${shellAndView} return (${code}); })()`;
    const options = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await this.send('Runtime.evaluate', options);
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  }

  until(code, expected) {
    return eventually(async () => expect(await this.read(code), code).to.eql(expected));
  }

  async showing(title) {
    await this.until('[view.pageTitle, view.loading]', [title, false]);
    // Input reaches a page only once that has been drawn.
    await this.read(
      'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
    );
  }

  /** Presses keys such as `Control+l`. */
  async press(keys) {
    for (const key of keys.split('+')) await this.keyboard.down(key);
    for (const key of keys.split('+').reverse()) await this.keyboard.up(key);
  }

  /** Types an address. */
  async go(url) {
    const field = `shell.shadowRoot.querySelector('[part=address]')`;
    // For a moment after the click, keys may still go to the page.
    await eventually(async () => {
      await this.click(field);
      await this.press('Control+a');
      await this.send('Input.insertText', { text: url });
      expect(await this.read(`${field}.value`)).to.equal(url);
    });
    await this.press('Enter');
  }

  /** Leaves one empty tab, and starts in that. */
  async reset() {
    await this.read('shell.webViews.forEach((each) => shell.closeTab(each))');
    await this.until('[shell.webViews.length, view.url]', [1, 'about:blank']);
  }

  /** Clicks the element that an expression gives, once it is still and the pointer reaches it. */
  async click(element, time) {
    const middle = `(({ x, y, width, height }) => [x + width / 2, y + height / 2])(${element}.getBoundingClientRect())`;
    await eventually(async () => {
      const point = await this.read(middle);
      await this.mouse.move(...point);
      await this.read('new Promise(requestAnimationFrame)');
      expect(await this.read(`[${element}.matches(':hover'), ${middle}]`), element).to.eql([
        true,
        point,
      ]);
    }, time);
    await this.mouse.down();
    await this.mouse.up();
  }

  /** Clicks a row of the page, once the pointer reaches that. */
  async clickRow(index, options) {
    const top = await this.read('view.getBoundingClientRect().top');
    const y = top + (index + 0.5) * rowHeight;
    await eventually(async () => {
      await this.mouse.move(21, y);
      await this.mouse.move(20, y);
      expect(
        await this.read(`view.runJavaScript("!!document.querySelector('body :hover')")`),
      ).to.equal(true);
    });
    await this.mouse.click(20, y, options);
  }

  /** Waits for the current tab's dialog, and gives its title and text. */
  dialog() {
    return eventually(() =>
      this.read(
        `(({ titleText, text }) => titleText + '. ' + text)(view.shadowRoot.querySelector('u-dialog'))`,
      ),
    );
  }

  answer(words) {
    return this.click(`view.shadowRoot.querySelector('u-dialog > [text="${words}"]')`);
  }

  /** The focus may reach a new page late, and that closes the menu. A person would then open it again. */
  chooseFromMenu(...titles) {
    return eventually(() => this.#tryMenu(titles));
  }

  async #tryMenu(titles) {
    const isOpen = await this.read(`shell.shadowRoot.querySelector('[for=menu]').open`);
    if (!isOpen) await this.click(`shell.shadowRoot.getElementById('menu')`);
    for (const title of titles) {
      const items = `[...shell.shadowRoot.querySelectorAll('u-menu, u-menu-item')]`;
      const item = `${items}.find((each) => (each.titleText || each.textContent.trim()) === '${title}')`;
      await this.click(`${item}.shadowRoot.querySelector('[part~=row]')`, 3000);
    }
  }

  /** The files in the downloads folder, by name. */
  savedFiles() {
    const names = readdirSync(this.downloads);
    return Object.fromEntries(
      names.map((name) => [name, readFileSync(join(this.downloads, name), 'utf8')]),
    );
  }
}

/** Starts the browser with a profile and downloads in `folder`. */
export async function openDesktop(folder, address) {
  const ending = new AbortController();
  const options = {
    chromium: await testChromium(folder),
    dist: resolve('dist'),
    profile: join(folder, 'profile'),
    downloads: join(folder, 'downloads'),
    address,
    signal: ending.signal,
  };
  const window = await new Promise((resolve, reject) => {
    const close = () => (ending.abort(), running);
    const onOpen = (browser, session) =>
      resolve(new DesktopWindow(browser, session, options.downloads, close));
    const running = runBrowser({ ...options, onOpen });
    running.then((outcome) => reject(new Error(outcome)), reject);
  });
  await window.until('view.isConnected', true);
  return window;
}

/** Shares one browser among the tests of a `describe()`. Each starts with one empty tab. */
export function sharedDesktop() {
  const shared = {};
  // Hooks run in the order of their making, and the browser must end before its folder goes.
  after(() => shared.window?.close());
  const folder = (shared.folder = temporaryFolder());
  before(async () => (shared.window = await openDesktop(folder)));
  afterEach(() => shared.window.reset());
  return shared;
}
