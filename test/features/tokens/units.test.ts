import { expect } from '@open-wc/testing';
import { units } from '../../../src/index.js';
import { fontSizeInPixels, lineHeightInPixels, textSizes } from '../../../src/tokens/sizes.js';
import { loadJson, mount } from '../../harness/support/dom.js';

const { grids, animation } = await loadJson('/test/harness/fixtures/metrics.json');
const token = (element, name) => getComputedStyle(element).getPropertyValue(name);

/** The length that a token has at an element. */
function length(element, name) {
  element.style.marginTop = `var(${name})`;
  const { marginTop } = getComputedStyle(element);
  element.style.marginTop = '';
  return marginTop;
}

const themeAt = (gridUnit) => mount(`<u-theme grid-unit="${gridUnit}"></u-theme>`);

describe('units', () => {
  for (const { gridUnit, gu, dp } of grids) {
    it(`round as the toolkit does at ${gridUnit} px`, async () => {
      const theme = await themeAt(gridUnit);
      expect(gu.map(([value]) => [value, units.gu(value, theme)])).to.eql(gu);
      expect(dp.map(([value]) => [value, units.dp(value, theme)])).to.eql(dp);
      expect(length(theme, '--u-dp')).to.equal(`${units.dp(1, theme)}px`);
    });
  }

  it("follow the page's grid unit, in any CSS unit", () => {
    const { style } = document.documentElement;
    expect(units.gu(2)).to.equal(16);
    style.setProperty('--u-gu', '0.75rem');
    const scaled = [units.gu(2), length(document.body, '--u-font-size-small')];
    style.removeProperty('--u-gu');
    expect(scaled).to.eql([24, '18px']);
  });

  it('keep a hairline on a grid finer than 8 px', async () => {
    const theme = await themeAt(6);
    expect([units.dp(1, theme), length(theme, '--u-dp')]).to.eql([1, '1px']);
  });
});

describe('font sizes', () => {
  const published = { 8: [10, 12, 14, 20, 34], 10: [12, 15, 18, 25, 42], 18: [22, 27, 31, 45, 76] };

  for (const [gridUnit, sizes] of Object.entries(published)) {
    it(`are the published ones at ${gridUnit} px`, async () => {
      const theme = await themeAt(gridUnit);
      const names = ['x-small', 'small', 'medium', 'large', 'x-large'];
      expect(names.map((name) => parseFloat(length(theme, `--u-font-size-${name}`)))).to.eql(sizes);
    });
  }

  it('are the same in CSS as in the tables', async () => {
    for (const { gridUnit } of grids) {
      const theme = await themeAt(gridUnit);
      for (const size of textSizes) {
        expect(length(theme, `--u-font-size-${size}`)).to.equal(
          `${fontSizeInPixels(size, gridUnit)}px`,
        );
        expect(length(theme, `--u-line-height-${size}`)).to.equal(
          `${lineHeightInPixels(size, gridUnit)}px`,
        );
      }
    }
  });
});

describe('durations', () => {
  it("are the toolkit's", () => {
    for (const name of ['Snap', 'Fast', 'Brisk', 'Slow', 'Sleepy']) {
      const duration = token(document.body, `--u-duration-${name.toLowerCase()}`);
      expect(duration).to.equal(`${animation[`${name}Duration`]}ms`);
    }
  });
});
