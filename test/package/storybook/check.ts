// Checks the built Storybook: each story, each page of the manual, and the manager around them.
import { readFileSync } from 'node:fs';
import { forBriefPages } from '../../../scripts/browsers/brief-pages.js';
import { withChromium } from '../../../scripts/browsers/chromium.js';
import { serveFolder } from '../../../scripts/serve-folder.js';
import { chapters } from '../../../scripts/manual/contents.js';
import { exampleWindow, loopbackOnly } from '../../../scripts/manual/example-pages.js';
import { runChecks } from '../manual/run-checks.js';
import { checkDocsPage } from './docs.js';
import { openPreview, storyFaults } from './stories.js';
import { uses } from './use.js';

const folder = 'storybook-static';
const { entries } = JSON.parse(readFileSync(`${folder}/index.json`, 'utf8'));
const { server, origin } = await serveFolder(folder);

const checks = [
  ...Object.values(entries)
    .filter(({ type, tags }) => type === 'story' && tags.includes('test'))
    .map(({ id }) => ({ name: id, run: (page) => storyFaults(page, id) })),
  ...chapters
    .flatMap(({ files }) => files)
    .map((file) => ({ name: file, run: (page) => checkDocsPage(page, file) })),
  // These leave the preview, so they come last.
  ...Object.entries(uses).map(([name, use]) => ({ name, run: (page) => use(page, origin) })),
].filter(({ name }) => name.includes(process.argv[2] ?? ''));

try {
  await withChromium(
    async (browser) => {
      const page = await exampleWindow(browser);
      await page.setViewport({ width: 1280, height: 800 });
      await openPreview(page, origin);
      await runChecks('storybook', checks, [page]);
    },
    [loopbackOnly, ...forBriefPages],
  );
} finally {
  server.close().closeAllConnections();
}
