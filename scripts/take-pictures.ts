// Takes the picture of each element for its guide, or of the elements that are named.
import { readFileSync, writeFileSync } from 'node:fs';
import { withChromium } from './browsers/chromium.js';
import { ExamplePages, exampleWindow, loopbackOnly } from './manual/example-pages.js';
import { mainExample } from './manual/examples.js';
import { guideOf, guides } from './manual/guides.js';
import { photograph } from './manual/photograph.js';

const named = process.argv.slice(2);
const elements = named.length > 0 ? named : guides.flatMap((guide) => guide.elements);

const pages = new ExamplePages();
await pages.start();
try {
  await withChromium(
    async (browser) => {
      const page = await exampleWindow(browser);
      for (const element of elements) {
        const guide = readFileSync(`docs/elements/${guideOf(element).name}.md`, 'utf8');
        const file = `docs/images/${element}.png`;
        writeFileSync(file, await photograph(page, pages, mainExample(guide, element)));
        console.log(`Wrote ${file}`);
      }
    },
    [loopbackOnly, '--disable-lcd-text'],
  );
} finally {
  pages.stop();
}
