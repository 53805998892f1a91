// Opens the examples with their scripts held back until the page has been drawn.
import assert from 'node:assert/strict';
import type { AddressInfo } from 'node:net';
import type { Browser, Page } from 'puppeteer-core';
import { serveGuestBook } from '../examples/server/server.js';
import { withChromium } from './browsers/chromium.js';
import { watchProblems } from './browsers/watch-problems.js';
import { examplePages, serveExamples } from './example-server.js';

const widths = [360, 1280];
const allowedShift = 0.01;

/** Waits for the fonts and for what elements fetch, such as a skin, and then for a few frames. */
const settle = `(async () => {
  await Promise.all([...document.querySelectorAll('*')].map((element) => element.updateComplete));
  await document.fonts.ready;
  for (let frame = 0; frame < 8; frame++) await new Promise(requestAnimationFrame);
})()`;

const runHeldScripts = `(async () => {
  for (const held of document.querySelectorAll('script[type^=held]')) {
    const script = document.createElement('script');
    script.type = held.type.slice('held'.length);
    if (held.src) script.src = held.src;
    script.text = held.text;
    held.replaceWith(script);
    if (script.src) await new Promise((resolve) => (script.onload = resolve));
  }
})()`;

/** Shifts that follow input count too, so that typing first hides none. */
const totalShift = `(() => {
  const observer = new PerformanceObserver(() => undefined);
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer.takeRecords().reduce((total, { value }) => total + value, 0);
})()`;

async function openWithoutScripts(browser: Browser, url: string, width: number): Promise<Page> {
  const html = await (await fetch(url)).text();
  const body = html.replace(/<script(?: type="(module)")?/g, '<script type="held$1"');
  const page = await browser.newPage();
  await page.setViewport({ width, height: 720 });
  await page.setRequestInterception(true);
  let isServed = false;
  page.on('request', (request) => {
    void (isServed ? request.continue() : request.respond({ contentType: 'text/html', body }));
    isServed = true;
  });
  await page.goto(url);
  await page.evaluate(settle);
  return page;
}

async function checkShift(browser: Browser, url: string, width: number): Promise<void> {
  const page = await openWithoutScripts(browser, url, width);
  await page.evaluate(runHeldScripts);
  await page.waitForFunction("!document.querySelector(':not(:defined)')");
  await page.evaluate(settle);
  const shift = (await page.evaluate(totalShift)) as number;
  console.log(`${shift.toFixed(4)}  ${new URL(url).pathname} at ${width} px`);
  if (shift >= allowedShift) process.exitCode = 1;
  await page.close();
}

async function checkHydration(browser: Browser, url: string): Promise<void> {
  const page = await openWithoutScripts(browser, url, 360);
  const problems = watchProblems(page);
  await page.type('#name >>> input', '<b>Early</b>');
  await page.type('#message >>> textarea', 'Typed before');
  const served = await page.$('#message >>> textarea');

  await page.evaluate(runHeldScripts);
  await page.waitForFunction("document.querySelector('#message').hasUpdated");
  assert.ok(await served?.evaluate((node) => node.isConnected), "The server's nodes stay.");
  await page.keyboard.type(' and after');
  await Promise.all([page.waitForNavigation(), page.click('u-button')]);

  const note = await page.$eval('article', (article) => [
    article.querySelector('u-listitem-layout')?.titleText,
    article.querySelector('p')?.textContent,
  ]);
  assert.deepEqual(note, ['<b>Early</b>', 'Typed before and after']);
  assert.deepEqual(problems, []);
  console.log('The server-rendered example hydrates, and keeps what was typed.');
}

const { server, origin } = await serveExamples();
const guestBook = await serveGuestBook(0);
const guestBookUrl = `http://127.0.0.1:${(guestBook.address() as AddressInfo).port}/`;
const exampleUrls = examplePages.map((path) => origin + path);
try {
  await withChromium(async (browser) => {
    console.log(
      `Cumulative layout shift with a late script, which must stay under ${allowedShift}:`,
    );
    for (const url of [...exampleUrls, guestBookUrl]) {
      for (const width of widths) await checkShift(browser, url, width);
    }
    await checkHydration(browser, guestBookUrl);
  });
} finally {
  for (const each of [server, guestBook]) each.close().closeAllConnections();
}
