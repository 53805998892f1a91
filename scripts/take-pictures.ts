// Takes the manual's pictures, or those that are named: one for each element, and a few more.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from 'puppeteer-core';
import { withChromium } from './browsers/chromium.js';
import {
  ExamplePages,
  exampleWindow,
  loopbackOnly,
  untilRendered,
} from './manual/example-pages.js';
import { mainExample } from './manual/examples.js';
import { guideOf, guides } from './manual/guides.js';
import { photograph, screenshotOf, sideBySide } from './manual/photograph.js';
import { tutorialStages } from './manual/tutorial.js';

const pages = new ExamplePages();

function exampleIn(file: string, element: string): (page: Page) => Promise<Buffer> {
  return (page) => photograph(page, pages, mainExample(readFileSync(file, 'utf8'), element));
}

/** An application on a desktop with one row opened, beside a phone in dark mode. */
async function application(
  page: Page,
  address: string,
  [desktopWidth, height]: [number, number],
  row: number,
): Promise<Buffer> {
  const pictures = [];
  for (const [width, theme] of [
    [desktopWidth, 'ambiance'],
    [320, 'suru-dark'],
  ] as const) {
    await page.setViewport({ width, height, deviceScaleFactor: 2 });
    await page.goto(address);
    await page.evaluate(`document.documentElement.dataset.uTheme = '${theme}'`);
    await untilRendered(page);
    if (theme === 'ambiance') await (await page.$$('u-listitem'))[row]?.click();
    await page.mouse.move(0, 0);
    await untilRendered(page);
    pictures.push(await screenshotOf(page));
  }
  return sideBySide(pictures);
}

async function tutorial(page: Page): Promise<Buffer> {
  const address = pages.add(tutorialStages(readFileSync('docs/tutorial.md', 'utf8')).at(-1) ?? '');
  const notes = [
    { title: 'Garden', text: 'Sow the beans.\nMend the gate.\nOrder more compost.' },
    { title: 'Pancakes', text: 'Flour, two eggs and a pint of milk' },
    { title: 'Books to return', text: 'Due on the 14th' },
  ];
  await page.goto(address);
  await page.evaluate((text) => localStorage.setItem('notes', text), JSON.stringify(notes));
  return application(page, address, [800, 320], 0);
}

const photographers: Partial<Record<string, (page: Page) => Promise<Buffer>>> = {
  ...Object.fromEntries(
    guides
      .flatMap(({ elements }) => elements)
      .map((element) => [element, exampleIn(`docs/elements/${guideOf(element).name}.md`, element)]),
  ),
  icons: exampleIn('docs/reference/icons.md', 'icon'),
  inbox: (page) => application(page, `${pages.origin}/examples/inbox.html`, [1100, 560], 0),
  tutorial,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(photographers);
await pages.start();
try {
  await withChromium(
    async (browser) => {
      const page = await exampleWindow(browser);
      for (const name of names) {
        const photographer = photographers[name];
        if (!photographer) throw new Error(`The manual has no picture called "${name}".`);
        writeFileSync(`docs/images/${name}.png`, await photographer(page));
        console.log(`Wrote docs/images/${name}.png`);
      }
    },
    [loopbackOnly, '--disable-lcd-text'],
  );
} finally {
  pages.stop();
}
