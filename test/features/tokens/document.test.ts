import { expect } from '@open-wc/testing';
import { styles as dropDownStyles } from '../../../src/elements/combo-box/drop-down.styles.js';
import { styles as dialogStyles } from '../../../src/elements/dialog/dialog.styles.js';
import { readFile } from '@web/test-runner-commands';
import { documentTokens } from '../../../src/styles/document-tokens.js';
import { expectColor, tokenColor } from '../../harness/support/color.js';
import { mount } from '../../harness/support/dom.js';
import { declarations } from '../../harness/support/manifest.js';
import { openPage, script, stylesheet } from '../../harness/support/page.js';

const expectToken = (page, token, color) =>
  expectColor(tokenColor(page.document.body, token), color, token);

describe('tokens on the document', () => {
  for (const [source, head] of Object.entries({ script, stylesheet })) {
    it(`come from the ${source} alone, and follow the attributes of <html>`, async () => {
      const page = await openPage({ head });
      const root = page.document.documentElement;
      expectToken(page, '--u-background', '#ffffff');
      root.dataset.uTheme = 'suru-dark';
      expectToken(page, '--u-highlighted-background', '#5d5d5d');
      expectColor(page.getComputedStyle(root).backgroundColor, '#111111');
      root.dataset.uContrast = 'more';
      expectToken(page, '--u-positive-text', '#000000');
    });

    it(`from the ${source} give way to the weakest rule of the page`, async () => {
      const override = '<style>:where(html) { --u-normal-activity: #ff0000 }</style>';
      const page = await openPage({ head: override + head });
      page.document.documentElement.dataset.uTheme = 'suru-dark';
      expectToken(page, '--u-disabled-activity', '#ff000066');
    });
  }

  it("give way to the page's own layers after suru.css or `@layer suru`", async () => {
    const layered = '<style>@layer base { html { --u-normal-activity: #ff0000 } }</style>';
    for (const first of [stylesheet, '<style>@layer suru;</style>']) {
      expectToken(await openPage({ head: first + layered + script }), '--u-activity', '#ff0000');
    }
  });

  it('theme a <u-theme> that is not yet defined', async () => {
    const page = await openPage({ head: stylesheet, body: '<u-theme name="suru-dark"></u-theme>' });
    expectColor(
      page.getComputedStyle(page.document.querySelector('u-theme')).backgroundColor,
      '#111111',
    );
  });

  it('come back when the page has replaced its adopted sheets', async () => {
    document.adoptedStyleSheets = [];
    expectColor(tokenColor(await mount('<u-label></u-label>'), '--u-base'), '#cdcdcd');
  });
});

describe("elements' styles", () => {
  // The theme is where the literal colours are declared.
  const tags = declarations.map(({ tagName }) => tagName).filter((tag) => tag !== 'u-theme');
  const withoutComments = (css) => css.replace(/\/\*[^]*?\*\//g, '');
  const lateStyles = { 'u-dialog': dialogStyles, 'u-combo-box': dropDownStyles };
  const cssOf = (tag) =>
    withoutComments([...customElements.get(tag).elementStyles, lateStyles[tag] ?? ''].join(''));

  it('use only tokens that exist', () => {
    const used = tags.flatMap((tag) => cssOf(tag).match(/--u-[\w-]+/g) ?? []);
    expect(used.length).to.be.above(0);
    const documented = declarations.flatMap(({ cssProperties = [] }) =>
      cssProperties.map(({ name }) => name),
    );
    const unknown = used.filter(
      (token) => !documentTokens.includes(`${token}:`) && !documented.includes(token),
    );
    expect(unknown).to.eql([]);
  });

  it('hold only declarations that browsers understand', () => {
    // Each of these is lacking in one engine, where its absence does no harm.
    const optional = [
      '-webkit-tap-highlight-color',
      // Chrome before 136 knows only this spelling, which stands beside the other.
      '-webkit-print-color-adjust',
      'user-select',
      'forced-color-adjust',
      'overflow-anchor',
      // A script sizes the text area where this is missing.
      'field-sizing',
      // Only iOS has this, and the menu that it keeps shut.
      '-webkit-touch-callout',
      // A shape has circular corners where this is missing.
      'corner-shape',
      // Only WebKit has this, and needs it.
      'width: intrinsic;',
    ];
    for (const tag of tags) {
      const css = cssOf(tag);
      const rejected = [...css.matchAll(/([\w-]+): ([^;{}]+);/g)]
        .filter(([, name, value]) => !CSS.supports(name, value.replace('!important', '')))
        .filter(([whole, name]) => !optional.includes(name) && !optional.includes(whole));
      expect(
        rejected.map(([declaration]) => declaration),
        tag,
      ).to.eql([]);
      for (const [, selector] of css.matchAll(/(?:^|})\s*([^@{}\s][^{}]*){/g)) {
        expect(() => new CSSStyleSheet().insertRule(`${selector}{}`), selector).not.to.throw();
      }
    }
  });

  it('use no literal colour, and none from the colour set', async () => {
    // System colours, which forced colours need, are written with a capital. WebKit has
    // one of its own called `text`.
    const isNamedColor = (word) =>
      CSS.supports('color', word) &&
      !/^(transparent|inherit|initial|unset|revert.*|text)$/.test(word);
    const withNoPendingLook = [
      'color-field',
      'date-field',
      'listitem-layout',
      'number-field',
      'progression-slot',
      'radio',
      'range-slider',
      'scroll-view',
    ];
    for (const tag of tags) {
      const name = tag.slice(2);
      const path = `../../../src/elements/${name}/${name}.pending.css`;
      const pending = withNoPendingLook.includes(name) ? '' : await readFile({ path });
      const css = cssOf(tag) + withoutComments(pending);
      expect(css, tag).not.to.match(
        /#[\da-f]{3}|(rgba?|hsla?)\(|\b(hwb|(ok)?l(ab|ch)|color)\(|--u-color-|\b(black|white|gr[ae]y)\b[^-]/i,
      );
      const values = css.match(/:[^:;{}]+(?=[;}])/g).join(' ');
      expect(values.match(/(?<![\w-])[a-z]+(?![\w-])/g).filter(isNamedColor), tag).to.eql([]);
    }
  });
});
