import { expect } from '@open-wc/testing';
import { channels, contrastRatio, expectColor, tokenColor } from '../../harness/support/color.js';
import { loadJson, mount } from '../../harness/support/dom.js';
import { expectClose } from '../../harness/support/numbers.js';
import { colorSet, normalSets } from '../../harness/fixtures/published-palette.js';

const toolkit = await loadJson('/test/harness/fixtures/palette.json');
const designTokens = await loadJson('/dist/tokens.json');
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const sets = ['normal', 'disabled', 'focused', 'highlighted', 'selected', 'selected-disabled'];

async function paletteOf(theme, contrast = 'normal') {
  const element = await mount(`<u-theme name="${theme}" contrast="${contrast}"></u-theme>`);
  return (set, value) => tokenColor(element, `--u-${set}-${value}`);
}

describe('the colour set', () => {
  it('is on the document and in the DTCG file', () => {
    for (const [name, color] of Object.entries(colorSet)) {
      expectColor(tokenColor(document.body, `--u-color-${name}`), color, name);
      expect(designTokens.color[name].$value.hex).to.equal(color);
    }
  });
});

for (const [theme, normal] of Object.entries(normalSets)) {
  const values = Object.keys(normal);
  const measured = toolkit[theme === 'ambiance' ? 'Ambiance' : 'SuruDark'];

  describe(`the ${theme} palette`, () => {
    it('has the published normal set', async () => {
      const color = await paletteOf(theme);
      for (const value of values) expectColor(color('normal', value), normal[value], value);
    });

    it('changes, when highlighted or selected, just what the toolkit changes', async () => {
      const color = await paletteOf(theme);
      for (const set of ['highlighted', 'selected']) {
        for (const value of values) {
          const [usual, inState] = [measured.normal, measured[set]].map(
            (each) => each[camelCase(value)],
          );
          expectColor(
            color(set, value),
            usual === inState ? normal[value] : inState,
            `${set} ${value}`,
          );
        }
      }
    });

    it('has the selection colour as its focused background', async () => {
      const color = await paletteOf(theme);
      for (const value of values) {
        expectColor(
          color('focused', value),
          normal[value === 'background' ? 'selection' : value],
          value,
        );
      }
    });

    it('dims to 40% when disabled, except for text on strong colours', async () => {
      const color = await paletteOf(theme);
      for (const [set, source] of [
        ['disabled', 'normal'],
        ['selected-disabled', 'selected'],
      ]) {
        for (const value of values) {
          const expected = channels(color(source, value));
          if (!/^(positive|negative|activity|focus)-text/.test(value)) expected[3] *= 0.4;
          expectClose(channels(color(set, value)), expected, 1, `${set} ${value}`);
        }
      }
    });

    it('reaches 4.5:1 for all text with more contrast', async () => {
      const color = await paletteOf(theme, 'more');
      for (const text of [...values.filter((value) => value.endsWith('-text')), 'warning-text']) {
        const colors = [text, text.split('-')[0], 'background'].map((value) =>
          color('normal', value),
        );
        expect(contrastRatio(...colors), text).to.be.at.least(4.5);
      }
    });

    for (const [contrast, group] of [
      ['normal', theme],
      ['more', `${theme}-more-contrast`],
    ]) {
      it(`is the same in CSS as in the DTCG group ${group}`, async () => {
        const color = await paletteOf(theme, contrast);
        expect(designTokens[group]).to.have.keys(sets);
        for (const set of sets) {
          const all = [...values, 'warning', 'warning-text'];
          expect(designTokens[group][set]).to.have.keys(all);
          for (const value of all) {
            const { components, alpha } = designTokens[group][set][value].$value;
            const expected = [...components, alpha].map((share) => share * 255);
            expectClose(channels(color(set, value)), expected, 1, `${set} ${value}`);
          }
        }
      });
    }
  });
}
