import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import type { Browser } from 'puppeteer-core';
import { withChromium } from '../browsers/chromium.js';
import { watchProblems } from '../browsers/watch-problems.js';
import { serveExamples } from '../example-server.js';
import { ContactsPage } from './contacts-page.js';
import { report } from './report.js';
import { typeRefusedDigit, useContacts } from './use-contacts.js';

/** What Lit's development build warns of, whatever happens. */
const greetings = /Lit is in dev mode/;

async function drive(browser: Browser, origin: string, name: string): Promise<void> {
  const file = `examples/${name}/dist/index.html`;
  assert.ok(existsSync(file), `${file} is missing. Run: npm run check:frameworks -- --build`);

  const page = await browser.newPage();
  const problems = watchProblems(page);
  try {
    await page.emulateMediaFeatures([
      // The switch then starts on, which only the binding can have done.
      { name: 'prefers-color-scheme', value: 'dark' },
      // Otherwise most of the time goes on waiting for transitions.
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
    await page.goto(`${origin}/${file}`);
    const app = new ContactsPage(page);
    await useContacts(app);
    if (name === 'react') await typeRefusedDigit(app);
  } finally {
    await page.close();
    // This outranks a step's failure, of which it is the likely cause.
    assert.deepEqual(
      problems.filter((text) => !greetings.test(text)),
      [],
    );
  }
}

export async function driveExamples(names: string[]): Promise<void> {
  const { server, origin } = await serveExamples();
  try {
    await withChromium(async (browser) => {
      for (const name of names) {
        await report(`Driving examples/${name}`, () => drive(browser, origin, name));
      }
    });
  } finally {
    server.close();
  }
}
