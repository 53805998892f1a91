import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { untilRendered } from '../../../scripts/manual/example-pages.js';
import { tutorialStages } from '../../../scripts/manual/tutorial.js';

/** Builds the tutorial's application from its own code, and does what it tells the reader to. */
export async function followTutorial(page, pages) {
  const stages = tutorialStages(readFileSync('docs/tutorial.md', 'utf8'));
  await page.setViewport({ width: 800, height: 600 });
  for (const stage of stages) {
    await page.goto(pages.add(stage));
    await untilRendered(page);
  }

  const click = async (selector, options) => {
    await page.click(selector, options);
    await untilRendered(page);
  };
  const rows = async () => {
    await untilRendered(page);
    return page.$$eval('u-listitem-layout', (layouts) =>
      layouts
        .filter((layout) => layout.checkVisibility())
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map(({ titleText, subtitleText }) => `${titleText}: ${subtitleText}`),
    );
  };
  const currentPage = () => page.$eval('#pages', (pages) => pages.currentPage.id);

  await click('::-p-aria(New note[role="button"])');
  await page.keyboard.down('Alt');
  await page.keyboard.press('n');
  await page.keyboard.up('Alt');
  assert.deepEqual(await rows(), ['New note: ', 'New note: ']);

  await click('u-listitem');
  await click('#title', { count: 3 });
  await page.keyboard.type('<b>Seeds</b>');
  await click('#text');
  await page.keyboard.type('Beans & peas');
  const written = ['<b>Seeds</b>: Beans & peas', 'New note: '];
  assert.deepEqual(await rows(), written);

  await page.setViewport({ width: 360, height: 600 });
  await untilRendered(page);
  await click('::-p-aria(Back[role="button"])');
  assert.equal(await currentPage(), 'home');

  await page.setViewport({ width: 800, height: 600 });
  await page.reload();
  assert.deepEqual(await rows(), written);

  await click('u-listitem');
  assert.equal(await page.$eval('#text', (area) => area.value), 'Beans & peas');
  await click('u-listitem', { button: 'right' });
  await click('::-p-aria(Delete[role="menuitem"])');
  assert.deepEqual(await rows(), ['New note: ']);
  assert.equal(await currentPage(), 'home');

  await click('::-p-aria(Undo[role="button"])');
  await page.reload();
  assert.deepEqual(await rows(), written);
}
