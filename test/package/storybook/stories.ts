import { readFileSync } from 'node:fs';
import { untilRendered } from '../../../scripts/manual/example-pages.js';

/** A theme changes only colours, and a direction only places, so two looks cover all four. */
const looks = [
  { theme: 'ambiance', direction: 'ltr' },
  { theme: 'suru-dark', direction: 'rtl' },
];

/** Opens the preview alone, without the manager around it. */
export async function openPreview(page, origin) {
  await page.goto(`${origin}/iframe.html`);
  await page.waitForFunction('globalThis.__STORYBOOK_PREVIEW__?.storyStoreValue');
  // Ubuntu's default colours are below AA. The add-on's own run of axe would clash with ours.
  await page.evaluate(`__STORYBOOK_PREVIEW__.onUpdateGlobals({
    globals: { contrast: 'more', a11y: { manual: true } },
  })`);
  await page.evaluate(`${readFileSync('node_modules/axe-core/axe.min.js', 'utf8')};ownAxe = axe`);
}

export async function show(page, storyId, viewMode = 'story') {
  await page.evaluate(`new Promise((resolve, reject) => {
    const channel = __STORYBOOK_ADDONS_CHANNEL__;
    channel.once('${viewMode === 'docs' ? 'docsRendered' : 'storyFinished'}', resolve);
    channel.once('storyThrewException', ({ message }) => reject(new Error(message)));
    channel.emit('setCurrentStory', { storyId: '${storyId}', viewMode: '${viewMode}' });
  })`);
}

async function violationsIn(page, { theme, direction }) {
  await page.evaluate(`document.documentElement.dataset.uTheme = '${theme}'`);
  await page.evaluate(`document.dir = '${direction}'`);
  await untilRendered(page);
  // A story is a piece of a page, so it has no landmarks. A page in a web view is not ours.
  const { violations } = await page.evaluate(`ownAxe.run('#storybook-root', {
    iframes: false, resultTypes: ['violations'], rules: { region: { enabled: false } },
  })`);
  return violations.map(
    ({ id, nodes: [node] }) =>
      `${theme}, ${direction}: ${id} at ${node.target}. ${node.failureSummary}`,
  );
}

/** Runs axe on a story in both themes and both directions. */
export async function storyFaults(page, id) {
  await show(page, id);
  const faults = [];
  for (const look of looks) faults.push(...(await violationsIn(page, look)));
  return faults;
}
