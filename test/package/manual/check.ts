// Checks the manual, or the pages that are named: their links and names, each HTML example in a page
// with only suru.js, and the tutorial's application.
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
      return faults;
    },
  };
}

/** Each check has a `run(page)`, which gives its faults or throws. */
function checksOf(file) {
  const tutorial = { name: `${file}, followed`, run: (page) => followTutorial(page, pages) };
  return [
    { name: file, run: async () => textFaults(file) },
    ...examplesIn(readFileSync(file, 'utf8')).map((example) => exampleCheck(file, example)),
    ...(file === 'docs/tutorial.md' ? [tutorial] : []),
  ];
}

const files = positionals.length > 0 ? positionals.flatMap(filesNamed) : manualPages;
const waiting = files.flatMap(checksOf);
const total = waiting.length;
let failed = 0;

/** Chromium says this of every frame that may run scripts. The page on web engines explains it. */
const sandboxNotice = /can escape its sandboxing/;

async function work(browser) {
  const page = await exampleWindow(browser);
  const logged = watchProblems(page);
  for (let check; (check = waiting.shift());) {
    const found = (await check.run(page).catch((error) => [String(error)])) ?? [];
    await page.goto('about:blank');
    const faults = [...found, ...logged.splice(0).filter((text) => !sandboxNotice.test(text))];
    for (const fault of new Set(faults)) console.error(`Failed in manual: ${check.name}: ${fault}`);
    if (faults.length > 0) failed++;
  }
}

if (values.pictures) mkdirSync(values.pictures, { recursive: true });
await pages.start();
try {
  await withChromium((browser) => Promise.all([work(browser), work(browser)]), [loopbackOnly]);
} finally {
  pages.stop();
}
console.log(`manual: ${total - failed} passed, ${failed} failed`);
if (failed > 0) process.exitCode = 1;
