import { resizeViewport } from '../../../scripts/browsers/viewport.js';

/** It takes the size, but knows nothing of the screen's orientation that Puppeteer sends with it. */
function allowOldFirefox(error) {
  if (!error.message.includes('unknown command emulation.')) throw error;
}

const viewport = { width: 800, height: 600 };

/** Runs one file after another in a tab of Chromium or Firefox. */
export class PuppeteerLauncher {
  // With this type, the runner's mouse and keyboard commands go through getPage().
  type = 'puppeteer';

  #launch;
  #starting;
  #browser;
  #page;
  #active = new Set();

  /** @param launch Starts the browser, with the options that it is given. */
  constructor(name, launch) {
    this.name = name;
    this.#launch = launch;
  }

  async startSession(id, url) {
    await (this.#starting ??= this.#start());
    this.#active.add(id);
    await this.#page.goto(url);
  }

  async stopSession(id) {
    this.#active.delete(id);
    const used = this.#page;
    await used.goto('about:blank');
    // A tab that has emulated touch never gets its mouse back.
    if (!(await used.evaluate(() => globalThis.matchMedia('(hover)').matches))) {
      await this.#useTab(await this.#browser.newPage());
      await used.close();
    }
    return {};
  }

  isActive(id) {
    return this.#active.has(id);
  }

  getBrowserUrl() {
    return this.#page.url();
  }

  getPage() {
    return this.#page;
  }

  async stop() {
    await this.#starting?.catch(() => undefined);
    await this.#browser?.close();
  }

  async #start() {
    // Reporting each request and issue to Puppeteer would slow every page.
    const unwatched = { networkEnabled: false, issuesEnabled: false };
    const leavesSignals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
    this.#browser = await this.#launch({ ...unwatched, ...leavesSignals, defaultViewport: null });
    // Firefox's first tab leaves the focus in the address bar.
    const isChromium = this.name === 'Chromium';
    await this.#useTab(
      isChromium ? (await this.#browser.pages())[0] : await this.#browser.newPage(),
    );
  }

  async #useTab(page) {
    this.#page = page;
    // Until its first input, a tab would have no focus, and so no focus events.
    await page.bringToFront();
    await (this.name === 'Chromium'
      ? resizeViewport(page, viewport)
      : page.setViewport(viewport).catch(allowOldFirefox));
  }
}
