// Runs axe on every story of the built Storybook, in both themes and both directions.
import { readFileSync } from 'node:fs';
import type { AxeResults } from 'axe-core';
import type { Page } from 'puppeteer-core';
import { withChromium } from './browsers/chromium.js';
import { watchProblems } from './browsers/watch-problems.js';
import { serveFolder } from './file-server.js';

interface Entry {
  readonly id: string;
  readonly tags: readonly string[];
  readonly type: 'story' | 'docs';
}

const folder = 'storybook-static';
const { entries } = JSON.parse(readFileSync(`${folder}/index.json`, 'utf8')) as {
  entries: Record<string, Entry>;
};
const wanted = process.argv[2] ?? '';
const stories = Object.values(entries).filter(
  ({ id, type }) => type === 'story' && id.includes(wanted),
);

const looks = ['ambiance', 'suru-dark'].flatMap((theme) =>
  ['ltr', 'rtl'].map((direction) => ({ theme, direction })),
);

/** The library's own motion is reduced, so two frames after a change it is at rest. */
const twoFrames = 'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))';

async function show(page: Page, storyId: string): Promise<void> {
  await page.evaluate(`new Promise((resolve, reject) => {
    const channel = __STORYBOOK_ADDONS_CHANNEL__;
    channel.once('storyFinished', resolve);
    channel.once('storyThrewException', ({ message }) => reject(new Error(message)));
    channel.emit('setCurrentStory', { storyId: '${storyId}', viewMode: 'story' });
  })`);
}

async function violationsIn(page: Page, look: (typeof looks)[number]): Promise<string[]> {
  await page.$eval(
    'u-theme.stage',
    (stage, { theme, direction }) => {
      stage.setAttribute('name', theme);
      stage.setAttribute('dir', direction);
    },
    look,
  );
  await page.evaluate(twoFrames);
  // A story is a piece of a page, so it has no landmarks. A page in a web view is not ours.
  const { violations } = (await page.evaluate(`ownAxe.run('#storybook-root', {
    iframes: false, resultTypes: ['violations'], rules: { region: { enabled: false } },
  })`)) as AxeResults;
  return violations.map(({ id, nodes }) => {
    const { target, failureSummary = '' } = nodes[0] ?? {};
    return `${look.theme}, ${look.direction}: ${id} at ${String(target)}. ${failureSummary}`;
  });
}

const { server, origin } = await serveFolder(folder);
try {
  await withChromium(async (browser) => {
    const page = await browser.newPage();
    const problems = watchProblems(page);
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await page.goto(`${origin}/iframe.html`);
    await page.waitForFunction('globalThis.__STORYBOOK_PREVIEW__?.storyStoreValue');
    // Ubuntu's default colours are below AA. The add-on's own run of axe would clash with ours.
    await page.evaluate(`__STORYBOOK_PREVIEW__.onUpdateGlobals({
      globals: { contrast: 'more', a11y: { manual: true } },
    })`);
    await page.evaluate(`${readFileSync('node_modules/axe-core/axe.min.js', 'utf8')};ownAxe = axe`);

    for (const { id, tags } of stories) {
      await show(page, id);
      for (const look of looks) problems.push(...(await violationsIn(page, look)));
      // A story that shows a fault says so by a tag. The manual owns up to the sandbox's limit.
      const expected = tags.includes('warns') ? /^<u-/ : /can escape its sandboxing/;
      for (const problem of problems.splice(0).filter((text) => !expected.test(text))) {
        console.error(`${id}: ${problem}`);
        process.exitCode = 1;
      }
    }
  });
} finally {
  server.close().closeAllConnections();
}
console.log(`Checked ${stories.length} stories, each in ${looks.length} looks.`);
if (stories.length === 0) process.exitCode = 1;
