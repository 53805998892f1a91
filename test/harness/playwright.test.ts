// Drives the elements with Playwright's own locators, as an application's tests do.
import { expect } from 'chai';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../scripts/browsers/chromium.js';
import { bundle } from './runner/bundle.js';

const cities = '<u-option value="acc">Accra</u-option><u-option value="lim">Lima</u-option>';

const fill = (text) => (control) => control.fill(text);
const check = (control) => control.check();
const press = (key) => (control) => control.press(key);
const choose = (role, name) => async (control, page) => {
  if ((await control.getAttribute('role')) === 'combobox') await control.click();
  await page.getByRole(role, { name, exact: true }).click();
};
const upload = (control) =>
  control.setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });

/** The tag, its attributes and content, its role, how to use it, and what the form then holds. */
const controls = [
  ['text-field', '', '', 'textbox', fill('ann'), 'ann'],
  ['text-area', '', '', 'textbox', fill('ann'), 'ann'],
  ['number-field', '', '', 'spinbutton', fill('12'), '12'],
  ['date-field', 'lang="en-GB"', '', 'textbox', fill('23/04/2026'), '2026-04-23'],
  ['color-field', '', '', 'textbox', fill('#e95420'), '#e95420'],
  ['file-field', '', '', 'button', upload, 'a.txt'],
  ['checkbox', '', '', 'checkbox', check, 'on'],
  ['switch', '', '', 'switch', check, 'on'],
  ['radio', '', '', 'radio', check, 'on'],
  ['radio-group', '', '<u-radio value="a">A</u-radio>', 'radiogroup', choose('radio', 'A'), 'a'],
  ['slider', 'max="10"', '', 'slider', fill('7'), '7'],
  ['dial', 'max="10"', '', 'slider', fill('7'), '7'],
  ['range-slider', '', '', 'group', (group) => group.getByLabel('From').fill('7'), '7'],
  ['combo-box', '', cities, 'combobox', choose('option', 'Lima'), 'lim'],
  ['combo-box', 'filterable', cities, 'combobox', choose('option', 'Lima'), 'lim'],
  ['option-selector', '', cities, 'combobox', choose('option', 'Lima'), 'lim'],
  ['option-selector', 'expanded', cities, 'listbox', choose('option', 'Lima'), 'lim'],
  ['picker', '', cities, 'listbox', press('End'), 'lim'],
  [
    'date-picker',
    'value="2026-04-23"',
    '',
    'group',
    (group) => group.getByRole('listbox', { name: 'day' }).press('ArrowDown'),
    '2026-04-24',
  ],
  [
    'calendar',
    'value="2026-04-23"',
    '',
    'group',
    (group) => group.getByRole('gridcell', { name: /\b24\b/ }).click(),
    '2026-04-24',
  ],
];

describe('Playwright', function () {
  this.timeout(120_000);
  let browser, page;

  before(async () => {
    const { executablePath, args, env } = await chromiumOptions();
    browser = await chromium.launch({ executablePath, args, env });
    page = await browser.newPage({ reducedMotion: 'reduce' });
    const { code } = await bundle("import './src/index.ts';", '/script.js', { format: 'iife' });
    await page.addScriptTag({ content: code });
  });

  after(() => browser?.close());

  const show = (markup) => page.evaluate((html) => void (document.body.innerHTML = html), markup);

  async function expectOne(locator) {
    await locator.first().waitFor({ state: 'attached' });
    expect(await locator.count(), String(locator)).to.equal(1);
  }

  for (const [name, attributes, content, role, use, value] of controls) {
    const markup = (labelling) =>
      `<u-${name} id="it" name="it" ${attributes} ${labelling}>${content}</u-${name}>`;

    it(`finds and uses <u-${name} ${attributes}> in a dialog`, async () => {
      const control = markup('label-text="Email" help-text="Help" required');
      await show(`<u-dialog open title-text="Sign up"><form>${control}</form></u-dialog>`);
      // Playwright does not follow slots, so the content is in the host and not in the role.
      const dialog = page.locator('u-dialog');
      const byLabel = page.getByLabel('Email', { exact: true });
      await expectOne(dialog.getByRole(role, { name: 'Email', exact: true }));
      await expectOne(byLabel);

      await use(byLabel, page);
      await page.evaluate(() => document.querySelector('form').reportValidity());
      await page.waitForFunction((expected) => {
        const entry = new FormData(document.querySelector('form')).get('it');
        return (entry?.name ?? entry) === expected;
      }, value);
    });

    it(`finds <u-${name} ${attributes}> by role, however it is labelled`, async () => {
      const labelled = `<label for="it">Email</label>${markup('')}`;
      for (const html of [labelled, markup('aria-label="Email"')]) {
        await show(html);
        await expectOne(page.getByRole(role, { name: 'Email', exact: true }));
      }
    });
  }

  for (const [role, attribute] of [
    ['dialog', ''],
    ['alertdialog', 'alert'],
  ]) {
    it(`counts one ${role} by its present title, and none once it has closed`, async () => {
      await show(`<u-dialog open ${attribute} title-text="Old" standard-buttons="ok"></u-dialog>`);
      await expectOne(page.getByRole(role, { name: 'Old' }).getByRole('button', { name: 'OK' }));
      await page.locator('u-dialog').evaluate((dialog) => void (dialog.titleText = 'New'));
      await expectOne(page.getByRole(role, { name: 'New' }));
      await expectOne(page.getByRole(role));
      await page.getByRole(role).getByRole('button').click();
      await page.getByRole(role).waitFor({ state: 'detached' });
    });
  }

  it('finds a popover by role, and its content by its tag', async () => {
    await show(`<u-button id="more">More</u-button>
      <u-popover for="more"><u-text-field label-text="Email"></u-text-field></u-popover>`);
    await page.getByRole('button', { name: 'More' }).click();
    await expectOne(page.getByRole('dialog', { name: 'More' }));
    await expectOne(page.locator('u-popover').getByRole('textbox', { name: 'Email' }));
  });

  it('finds tabs and menu items by role', async () => {
    await show(`<u-tab-bar><u-tab for="a">One</u-tab><u-tab for="b">Two</u-tab></u-tab-bar>
      <p id="a">First</p><p id="b">Second</p><u-button id="edit">Edit</u-button>
      <u-menu for="edit"><u-menu-item text="Wrap" checkable></u-menu-item></u-menu>`);
    await page.getByRole('tab', { name: 'Two' }).click();
    await expectOne(page.getByRole('tab', { name: 'Two', selected: true }));
    await expectOne(page.getByRole('tabpanel', { name: 'Two' }));
    await page.getByRole('button', { name: 'Edit' }).click();
    await page.getByRole('menuitemcheckbox', { name: 'Wrap' }).click();
    await page.locator('u-menu-item[checked]').waitFor({ state: 'attached' });
  });
});
