import { expect } from '@open-wc/testing';
import { fusion } from '../../src/themes/fusion/define.js';
import { material } from '../../src/themes/material/define.js';
import { universal } from '../../src/themes/universal/define.js';
import { expectColor } from '../harness/support/color.js';
import { part } from '../harness/support/dom.js';
import { openPage, script } from '../harness/support/page.js';

const controls = `
    <u-button>Go</u-button><u-checkbox checked>Sync</u-checkbox><u-radio checked>Daily</u-radio>
    <u-switch checked>Wi-Fi</u-switch><u-text-field aria-label="Name"></u-text-field>
    <u-slider aria-label="Volume"></u-slider>`;

describe('the scripts of the extra themes', () => {
  it('load after their markup, beside the classic script, under a strict policy', async () => {
    const names = ['material', 'fusion', 'universal'];
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    const page = await openPage({
      head: `<html data-u-theme="fusion">${script}`,
      body:
        names.map((name) => `<u-theme name="${name}">${controls}</u-theme>`).join('') +
        names.map((name) => `<script src="/dist/suru-${name}.js"></script>`).join(''),
      headers: { 'Content-Security-Policy': policy },
    });
    const themes = [page.document.documentElement, ...page.document.querySelectorAll('u-theme')];
    for (const [index, theme] of [fusion, material, fusion, universal].entries()) {
      const { backgroundColor } = page.getComputedStyle(themes[index]);
      expectColor(backgroundColor, theme.color('normal', 'background'), theme.name);
    }
    const control = part(themes[1].querySelector('u-button'), 'control');
    expect(page.getComputedStyle(control).textTransform).to.equal('uppercase');
    expect(page.problems).to.eql([]);
  });
});
