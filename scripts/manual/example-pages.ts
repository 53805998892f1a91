import type { Browser, Page } from 'puppeteer-core';
import { pathOf, sendFile, serve, type Serving } from '../../browser/launcher/file-server.js';
import { cached } from '../serve-folder.js';

/** Where the files that examples name are kept. The library's stand beside the page. */
function fileFor(path: string): string {
  if (/^\/(dist|examples|node_modules\/axe-core)\//.test(path)) return `.${path}`;
  return path.startsWith('/samples/') ? `docs${path}` : `dist${path}`;
}

/** Serves pages of the manual's examples on loopback, beside the built library. */
export class ExamplePages {
  readonly #pages = new Map<string, string>();
  #serving?: Serving;

  get origin(): string {
    return this.#serving?.origin ?? '';
  }

  async start(): Promise<void> {
    this.#serving = await serve(async (request, response) => {
      const path = pathOf(request);
      const html = this.#pages.get(path);
      if (html) response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(html);
      else if (path === '/favicon.ico') response.writeHead(204).end();
      else await sendFile(fileFor(path), cached(response));
    });
  }

  stop(): void {
    this.#serving?.server.close().closeAllConnections();
  }

  /** The address of a new page with this content. */
  add(html: string): string {
    const path = `/example-${this.#pages.size}.html`;
    this.#pages.set(path, html);
    return this.origin + path;
  }
}

/** An example that names another host fails to load it, and so logs an error. */
export const loopbackOnly = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';

/** A window of its own, with its own storage, in which motion ends at once. */
export async function exampleWindow(browser: Browser): Promise<Page> {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  page.on('dialog', (dialog) => void dialog.dismiss());
  return page;
}

const untilRenderedScript = `(async () => {
  const under = (root) => [...root.querySelectorAll('*')]
    .flatMap((node) => [node, ...(node.shadowRoot ? under(node.shadowRoot) : [])]);
  const isBusy = (node) => node.isUpdatePending || node.loading === true || node.status === 'loading';
  for (let stillFrames = 0, frames = 0; stillFrames < 2 && frames < 120; stillFrames++, frames++) {
    await new Promise(requestAnimationFrame);
    await document.fonts.ready;
    if (under(document).some(isBusy)) stillFrames = 0;
  }
})()`;

/** Waits until no element is loading or updating. An example may never stop, so this gives up. */
export async function untilRendered(page: Page): Promise<void> {
  await page.evaluate(untilRenderedScript);
}
