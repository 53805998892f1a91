import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Browser, Page } from 'puppeteer-core';
import { launchChromium } from '../../../scripts/browsers/chromium.js';
import type { Desktop } from './desktop.js';
import { speechSince } from './orca.js';
import type { Program } from './processes.js';

/** How often Orca must have caught up with the page before words that are missing count as unsaid. */
const quietRounds = 8;

export function openBrowser(desktop: Desktop, url: string): Promise<Browser> {
  return launchChromium({
    headless: false,
    env: desktop,
    defaultViewport: null,
    timeout: 120_000,
    userDataDir: `${desktop.HOME}/chromium`,
    args: [
      '--force-renderer-accessibility',
      '--force-prefers-reduced-motion',
      '--ozone-platform=x11',
      '--disable-gpu',
      '--lang=en-US',
      '--window-position=0,0',
      '--window-size=900,700',
      `--app=${url}`,
    ],
  });
}

/** Someone at the keyboard, who knows the page only by what Orca says. */
export class Listener {
  readonly #desktop: Desktop;
  readonly #orca: Program;
  readonly #page: Page;
  #heardUpTo = 0;
  #marks = 0;

  constructor(desktop: Desktop, orca: Program, page: Page) {
    this.#desktop = desktop;
    this.#orca = orca;
    this.#page = page;
  }

  /** Waits for the browser's page to load, and for Orca to be following it. */
  static async at(desktop: Desktop, orca: Program, browser: Browser): Promise<Listener> {
    const patience = { timeout: 120_000 };
    const target = await browser.waitForTarget((each) => each.url().endsWith('.html'), patience);
    const page = await target.asPage();
    await page.waitForFunction("window.show && document.readyState === 'complete'", patience);
    const listener = new Listener(desktop, orca, page);
    await listener.catchUp();
    return listener;
  }

  /** What Orca has said since the last key. */
  get heard(): string[] {
    return speechSince(this.#orca, this.#heardUpTo).filter((words) => !/^Mark \d+$/.test(words));
  }

  /** The key goes through the display, since Orca would not see one from the DevTools protocol. */
  async press(key: string): Promise<void> {
    this.#heardUpTo = this.#orca.lines.length;
    await promisify(execFile)('xdotool', ['key', key], { env: this.#desktop });
  }

  /**
   * Waits until Orca has had its say on a key. Hope of more is counted in rounds through the page and
   * Orca, which stretch as the machine slows.
   */
  async waitFor(isEnough: (heard: string[]) => boolean): Promise<void> {
    for (let round = 0; round < quietRounds; round++) {
      const wasEnough = await this.#orca.until(() => isEnough(this.heard), 500);
      await this.catchUp();
      if (wasEnough) return;
    }
  }

  /** Starts again, with nothing left of what Orca knew of the page. */
  async reload(): Promise<void> {
    await this.#page.reload({ timeout: 120_000 });
    await this.catchUp();
  }

  /**
   * Waits until Orca has had its say on all that the page has done. The page announces a mark, which
   * joins the end of the same queue.
   */
  async catchUp(): Promise<void> {
    const start = this.#orca.lines.length;
    const marks: string[] = [];
    const isThrough = (): boolean =>
      speechSince(this.#orca, start).some((words) => marks.includes(words));
    // Orca drops announcements while a page loads, and for one that is more urgent.
    while (marks.length < 60) {
      marks.push(`Mark ${++this.#marks}`);
      await this.#page.evaluate(`mark('${marks.at(-1)}')`);
      if (await this.#orca.until(isThrough, 1000)) return;
    }
    throw new Error('Orca hears nothing from the browser.');
  }

  /** Puts new content on the page, with the focus just before it. */
  async show(markup: string, script = ''): Promise<void> {
    await this.#page.evaluate('leave()');
    await this.catchUp();
    await this.#page.evaluate(`show(${JSON.stringify(markup)}, () => { ${script} })`);
    await this.catchUp();
  }
}
