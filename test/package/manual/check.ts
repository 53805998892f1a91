// Runs each HTML example of the manual, or of the pages that are named, in a page with only suru.js.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { withChromium } from '../../../scripts/browsers/chromium.js';
import { watchProblems } from '../../../scripts/browsers/watch-problems.js';
import {
  ExamplePages,
  exampleWindow,
  loopbackOnly,
} from '../../../scripts/manual/example-pages.js';
import { examplesIn } from '../../../scripts/manual/examples.js';
import { manualPages } from '../../../scripts/manual/pages.js';
import { photograph } from '../../../scripts/manual/photograph.js';
import { runExample } from './run-example.js';

const { values, positionals } = parseArgs({
  options: { pictures: { type: 'string' } },
  allowPositionals: true,
});

function filesNamed(name) {
  const found = manualPages.filter((file) => [file, basename(file, '.md')].includes(name));
  if (found.length === 0) throw new Error(`The manual has no page called "${name}".`);
  return found;
}

const files = positionals.length > 0 ? positionals.flatMap(filesNamed) : manualPages;
const waiting = files.flatMap((file) =>
  examplesIn(readFileSync(file, 'utf8')).map((example) => ({ ...example, file })),
);
const total = waiting.length;
let failed = 0;

/** Chromium says this of every frame that may run scripts. The web view's guide explains it. */
const sandboxNotice = /can escape its sandboxing/;

async function work(browser, pages) {
  const page = await exampleWindow(browser);
  const logged = watchProblems(page);
  for (let example; (example = waiting.shift());) {
    const { file, line } = example;
    const found = await runExample(page, pages, example).catch((error) => [String(error)]);
    if (values.pictures) {
      const picture = await photograph(page, pages, example, 1);
      writeFileSync(`${values.pictures}/${basename(file, '.md')}-${line}.png`, picture);
    }
    await page.goto('about:blank');
    const faults = [...found, ...logged.splice(0).filter((text) => !sandboxNotice.test(text))];
    for (const fault of new Set(faults))
      console.error(`Failed in manual: ${file}:${line}: ${fault}`);
    if (faults.length > 0) failed++;
  }
}

if (values.pictures) mkdirSync(values.pictures, { recursive: true });
const pages = new ExamplePages();
await pages.start();
try {
  await withChromium(
    (browser) => Promise.all([work(browser, pages), work(browser, pages)]),
    [loopbackOnly],
  );
} finally {
  pages.stop();
}
console.log(`manual: ${total - failed} passed, ${failed} failed`);
if (failed > 0) process.exitCode = 1;
