// Checks the manual, or the pages that are named: their links and names, each HTML example in a page
// with only suru.js, and the tutorial's application.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { forBriefPages } from '../../../scripts/browsers/brief-pages.js';
import { withChromium } from '../../../scripts/browsers/chromium.js';
import {
  ExamplePages,
  exampleWindow,
  loopbackOnly,
} from '../../../scripts/manual/example-pages.js';
import { examplesIn } from '../../../scripts/manual/examples.js';
import { manualPages } from '../../../scripts/manual/pages.js';
import { photograph } from '../../../scripts/manual/photograph.js';
import { runChecks } from './run-checks.js';
import { runExample } from './run-example.js';
import { textFaults } from './text-faults.js';
import { followTutorial } from './tutorial.js';

const { values, positionals } = parseArgs({
  options: { pictures: { type: 'string' } },
  allowPositionals: true,
});

function filesNamed(name) {
  const found = manualPages.filter((file) => [file, basename(file, '.md')].includes(name));
  if (found.length === 0) throw new Error(`The manual has no page called "${name}".`);
  return found;
}

const pages = new ExamplePages();

function exampleCheck(file, example) {
  return {
    name: `${file}:${example.line}`,
    async run(page) {
      const faults = await runExample(page, pages, example);
      if (values.pictures) {
        const picture = await photograph(page, pages, example, 1);
        writeFileSync(`${values.pictures}/${basename(file, '.md')}-${example.line}.png`, picture);
      }
      // A timer of this example must not log under the name of the next.
      await page.goto('about:blank');
      return faults;
    },
  };
}

function checksOf(file) {
  const tutorial = { name: `${file}, followed`, run: (page) => followTutorial(page, pages) };
  return [
    { name: file, run: async () => textFaults(file) },
    ...examplesIn(readFileSync(file, 'utf8')).map((example) => exampleCheck(file, example)),
    ...(file === 'docs/tutorial.md' ? [tutorial] : []),
  ];
}

const files = positionals.length > 0 ? positionals.flatMap(filesNamed) : manualPages;

if (values.pictures) mkdirSync(values.pictures, { recursive: true });
await pages.start();
try {
  await withChromium(
    async (browser) => {
      const windows = [await exampleWindow(browser), await exampleWindow(browser)];
      await runChecks('manual', files.flatMap(checksOf), windows);
    },
    [loopbackOnly, ...forBriefPages],
  );
} finally {
  pages.stop();
}
