import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { storybookId } from '../../../scripts/manual/contents.js';
import { examplesIn } from '../../../scripts/manual/examples.js';
import { anchorFor, headingsIn } from '../../../scripts/manual/headings.js';
import { show } from './stories.js';

/** A page of the manual has its headings under the ids that links use, and a frame for each example. */
export async function checkDocsPage(page, file) {
  const markdown = readFileSync(file, 'utf8');
  await show(page, `${storybookId(file)}--docs`, 'docs');

  const ids = await page.$$eval('#storybook-docs :is(h1, h2, h3)', (all) =>
    all.map(({ id }) => id),
  );
  assert.deepEqual(ids, headingsIn(markdown).map(anchorFor));

  const frames = await page.$$('.live-example');
  assert.equal(frames.length, examplesIn(markdown).length);

  // The check of the manual runs every example, so one shows that the frames work.
  if (frames.length === 0) return;
  await frames[0].scrollIntoView();
  await page.waitForFunction(
    (frame) => frame.style.height && frame.contentDocument.querySelector('body :defined'),
    {},
    frames[0],
  );
}
