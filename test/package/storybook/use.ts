// Uses Storybook as a visitor does, through its manager.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { untilRendered } from '../../../scripts/manual/example-pages.js';

async function previewWith(page, selector) {
  const frame = await (await page.waitForSelector('#storybook-preview-iframe')).contentFrame();
  await frame.waitForSelector(selector, { visible: true });
  await untilRendered(frame);
  return frame;
}

async function openStory(page, origin, guide, selector = `u-${guide}`) {
  await page.goto(`${origin}/?path=/story/elements-${guide}--${guide}-story`);
  return previewWith(page, selector);
}

export const uses = {
  async 'opens on a tile for each element, which leads to its guide'(page, origin) {
    await page.goto(origin);
    const overview = await previewWith(page, '.overview');
    const tiles = await overview.$$eval('a:has(.thumbnail)', (all) => all.map((a) => a.innerText));
    assert.deepEqual(
      tiles.map((text) => text.trim()).sort(),
      readdirSync('src/elements')
        .map((name) => `u-${name}`)
        .sort(),
    );
    for (const address of await overview.$$eval('[target=_blank]', (all) =>
      all.map((a) => a.href),
    )) {
      assert.equal((await fetch(address)).status, 200, address);
    }

    await Promise.all([page.waitForNavigation(), overview.click('a[href*=combo-button]')]);
    const guide = await previewWith(page, 'h1#combo-button');
    await guide.click('a[href*=elements-menu--docs]');
    await previewWith(page, 'h1#menu');
  },

  async 'turns off a boolean that is on by default, and shows the code for that'(page, origin) {
    const preview = await openStory(page, origin, 'text-field');
    await page.locator('::-p-aria(Controls[role="tab"]), [role=tab]::-p-text(Controls)').click();
    await page.locator('label:has([name="has-clear-button"])').click();
    await preview.waitForFunction(
      `document.querySelector('u-text-field').hasClearButton === false`,
    );

    await page.locator('[role=tab]::-p-text(Code)').click();
    await page.waitForFunction(
      `document.querySelector('.prismjs')?.textContent.includes('has-clear-button="false"')`,
    );
  },

  async 'leaves to an element the keys that are pressed in it'(page, origin) {
    const preview = await openStory(page, origin, 'date-picker');
    await preview.evaluate(() => {
      globalThis.forwarded = [];
      __STORYBOOK_ADDONS_CHANNEL__.on('previewKeydown', ({ event }) => forwarded.push(event.key));
      document.querySelector('u-date-picker').focus();
    });
    await page.keyboard.press('Tab');
    await page.keyboard.press('1');
    await preview.waitForFunction(`document.querySelector('u-date-picker').value === '2026-04-01'`);

    await preview.evaluate(() => document.activeElement.blur());
    await page.keyboard.press('x');
    await preview.waitForFunction('forwarded.length > 0');
    assert.deepEqual(await preview.evaluate('forwarded'), ['x']);
  },

  async "closes a helper's dialog with its story"(page, origin) {
    await page.goto(`${origin}/?path=/story/elements-tab-bar--tab-story`);
    const preview = await previewWith(page, 'u-tab');
    await preview.click('u-tab', { button: 'middle' });
    await preview.waitForSelector('body > u-dialog[open]');
    await page.locator('#elements-tab-bar--tab-bar-story').click();
    await preview.waitForSelector('#profile');
    assert.equal(await preview.$('u-dialog'), null);
  },
};
