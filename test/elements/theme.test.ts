import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { expectColor, tokenColor } from '../harness/support/color.js';
import { mount, updated } from '../harness/support/dom.js';
import { itWithDevtools, withMedia } from '../harness/support/engine.js';
import { takeWarnings } from '../harness/support/warnings.js';

const [white, jet, green, darkGreen] = ['#ffffff', '#111111', '#3eb34f', '#0e8420'];
const expectToken = (element, token, color) =>
  expectColor(tokenColor(element, token), color, token);

/** Mounts themes, each inside the one before, and gives them outermost first. */
async function nested(...attributeLists) {
  const markup = attributeLists.reduceRight(
    (inner, list) => `<u-theme ${list}>${inner}</u-theme>`,
    '',
  );
  const outer = await mount(markup);
  return [outer, ...outer.querySelectorAll('u-theme')];
}

describe('<u-theme>', () => {
  behavesLikeEveryElement('<u-theme name="suru-dark"><u-label>Text</u-label></u-theme>', {
    values: { accent: '#7c3aed', light: 'ambiance', dark: 'suru-dark' },
  });

  it('paints its text, background and colour scheme when it is named', async () => {
    const [dark, light] = await nested('name="SuruDark"', 'name="ambiance"');
    expectColor(getComputedStyle(dark).backgroundColor, jet);
    expectColor(getComputedStyle(dark).color, white);
    expectColor(getComputedStyle(light).backgroundColor, white);
    expectColor(getComputedStyle(light).color, jet);
    expect([dark, light].map((theme) => getComputedStyle(theme).colorScheme)).to.eql([
      'dark',
      'light',
    ]);
  });

  it('paints nothing when it is not named', async () => {
    const [, inner] = await nested('name="suru-dark"', 'grid-unit="10" contrast="more"');
    expectColor(getComputedStyle(inner).backgroundColor, '#00000000');
    expectToken(inner, '--u-background', jet);
  });

  it('inherits name, contrast and grid unit separately', async () => {
    const [, , inner] = await nested(
      'contrast="more" grid-unit="10"',
      'name="suru-dark"',
      'name="ambiance"',
    );
    expectToken(inner, '--u-positive', darkGreen);
    expect(getComputedStyle(inner).getPropertyValue('--u-gu')).to.equal('10px');
    inner.contrast = 'normal';
    expectToken(inner, '--u-positive', green);
  });

  it('switches live, through the shadow roots inside it', async () => {
    const theme = await mount('<u-theme><u-label>Text</u-label></u-theme>');
    const label = theme.firstElementChild;
    Object.assign(theme, { name: 'suru-dark', gridUnit: 16 });
    await updated(theme);
    expectColor(getComputedStyle(label).color, white);
    expect(getComputedStyle(label).fontSize).to.equal('28px');
    Object.assign(theme, { name: undefined, gridUnit: undefined });
    await updated(theme);
    expectColor(getComputedStyle(label).color, jet);
    expect(getComputedStyle(label).fontSize).to.equal('14px');
  });

  it('works inside a shadow root', async () => {
    const root = (await mount('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = '<u-theme name="suru-dark"></u-theme>';
    expectToken(root.firstElementChild, '--u-highlighted-background', '#5d5d5d');
  });

  it('goes on inheriting when its name or grid unit is bad', async () => {
    const [, inner] = await nested('name="suru-dark" grid-unit="10"', 'name="yaru" grid-unit="-2"');
    expect(takeWarnings()).to.have.length(2);
    expectToken(inner, '--u-background', jet);
    expect(getComputedStyle(inner).getPropertyValue('--u-gu')).to.equal('10px');
  });

  it('keeps a name that it does not know in its attribute, and clears it', async () => {
    const theme = await mount('<u-theme name="suru-dark"></u-theme>');
    theme.name = 'yaru';
    expect([theme.name, theme.getAttribute('name')]).to.eql([undefined, 'yaru']);
    theme.name = 'SuruDark';
    expect(theme.getAttribute('name')).to.equal('suru-dark');
    theme.name = undefined;
    expect(theme.hasAttribute('name')).to.equal(false);
  });

  it('recolours every state from one override, also in unnamed themes inside', async () => {
    const [, inner] = await nested(
      'name="ambiance" style="--u-normal-activity: #ff0000; --u-normal-foreground: #0000ff"',
      'grid-unit="10"',
    );
    for (const token of ['--u-activity', '--u-selected-activity', '--u-highlighted-activity']) {
      expectToken(inner, token, '#ff0000');
    }
    expectToken(inner, '--u-disabled-activity', '#ff000066');
    expectToken(inner, '--u-highlighted-foreground', '#0000d4');
  });

  it("is not swayed by the page's own color-scheme", async () => {
    const label = await mount('<u-label>Text</u-label>', 'color-scheme: dark');
    expectToken(label, '--u-background', white);
  });

  itWithDevtools('emulate media', 'follows the system only where it is told to', async () => {
    const [fixed, auto] = await nested(
      'name="ambiance" contrast="normal"',
      'name="auto" contrast="auto"',
    );
    await withMedia({ 'prefers-color-scheme': 'dark' }, () => {
      expectToken(auto, '--u-background', jet);
      expectToken(fixed, '--u-background', white);
      expectToken(document.body, '--u-background', white);
    });
    await withMedia({ 'prefers-color-scheme': 'light', 'prefers-contrast': 'more' }, () => {
      expectToken(auto, '--u-positive', darkGreen);
      expectToken(fixed, '--u-positive', green);
      expectToken(document.body, '--u-positive', darkGreen);
    });
  });
});
