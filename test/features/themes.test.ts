import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { defineTheme, paletteValues, valueSets } from '../../src/index.js';
import { fusion } from '../../src/themes/fusion/define.js';
import { material } from '../../src/themes/material/define.js';
import { universal } from '../../src/themes/universal/define.js';
import { paletteToken } from '../../src/tokens/names.js';
import '../../stories/support/theme-builder/define.js';
import { contrastRatio, expectColor, tokenColor } from '../harness/support/color.js';
import { eventually, mount, part, updated } from '../harness/support/dom.js';
import { itWithDevtools, withMedia } from '../harness/support/engine.js';
import { centerOf, click, press, type } from '../harness/support/input.js';
import { mountIds, opening } from '../harness/support/overlays.js';
import { takeWarnings } from '../harness/support/warnings.js';

const [purple, navy, blue] = ['#663399', '#123456', '#19b6ee'];
const shouting = '[part=control] { text-transform: uppercase }';
const expectToken = (element, token, color) =>
  expectColor(tokenColor(element, token), color, token);
const token = (element, name) => getComputedStyle(element).getPropertyValue(name).trim();
const styleOf = (element, name = 'control') => getComputedStyle(part(element, name));
const textValues = paletteValues.filter((value) => value.endsWith('Text'));

function lowestRatio(theme, contrast) {
  const color = (value) => theme.color('normal', value, contrast);
  const ratioOf = (text) =>
    contrastRatio(...[text, text.replace(/[A-Z].*/, ''), 'background'].map(color));
  return Math.min(...textValues.map(ratioOf));
}

const plum = defineTheme({
  name: 'deep-plum',
  palette: { background: '#2c001e', activity: purple, selection: '#66339966' },
  moreContrast: { activity: navy },
  states: { highlighted: { foreground: navy } },
  radius: { small: 2 },
  fontFamily: 'Noto Serif, serif',
  styles: { ButtonStyle: shouting },
});

describe('defineTheme()', () => {
  it('gives a colour by its name in CSS too, and refuses an unknown name', () => {
    expect(plum.color('selected-disabled', 'background-text')).to.equal(
      plum.color('selectedDisabled', 'backgroundText'),
    );
    expect(plum.color('normal', 'background-text')).to.match(/^#/);
    expect(() => plum.color('normal', 'backgruond')).to.throw('cannot be "backgruond"');
  });

  afterEach(() => document.documentElement.removeAttribute('data-u-theme'));

  it('derives all six sets, alike in CSS and in script', async () => {
    for (const contrast of ['normal', 'more']) {
      const theme = await mount(`<u-theme name="DeepPlum" contrast="${contrast}"></u-theme>`);
      expect(theme.name).to.equal('deep-plum');
      for (const set of valueSets) {
        for (const value of paletteValues) {
          expectToken(theme, paletteToken(value, set), plum.color(set, value, contrast));
        }
      }
    }
    expect(plum.color('disabled', 'activity')).to.equal(`${purple}66`);
  });

  it('paints a dark background as a child of Suru Dark', async () => {
    const style = getComputedStyle(await mount('<u-theme name="deep-plum"></u-theme>'));
    expect([plum.parent, style.colorScheme]).to.eql(['suru-dark', 'dark']);
    expectColor(style.backgroundColor, '#2c001e');
    expectColor(style.color, '#ffffff');
  });

  it('works in a shadow root, and yields to an override', async () => {
    const root = (await mount('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = '<u-theme name="deep-plum" style="--u-normal-focus: #ff0000"></u-theme>';
    expectToken(root.firstChild, '--u-activity', purple);
    expectToken(root.firstChild, '--u-disabled-focus', '#ff000066');
  });

  for (const place of ['a <u-theme>', 'the root']) {
    it(`lasts through unnamed themes and ends at named ones, from ${place}`, async () => {
      const onRoot = place === 'the root';
      if (onRoot) document.documentElement.dataset.uTheme = 'deep-plum';
      const { more, plain, button } = await mountIds(`
        <u-theme ${onRoot ? '' : 'name="deep-plum"'}>
          <u-theme id="more" contrast="more" grid-unit="10">
            <u-button id="button">Go</u-button>
            <u-theme id="plain" name="ambiance" contrast="normal"></u-theme>
          </u-theme>
        </u-theme>`);
      expectToken(more.parentNode, '--u-activity', purple);
      expectToken(more, '--u-activity', navy);
      expectToken(more, '--u-highlighted-foreground', navy);
      const { borderRadius, textTransform, fontFamily } = styleOf(button);
      expect([borderRadius, textTransform]).to.eql(['20px', 'uppercase']);
      expect(fontFamily).to.contain('Noto Serif');
      expect(getComputedStyle(more).fontFamily).to.equal(fontFamily);
      expectToken(plain, '--u-activity', blue);
      expectToken(plain, '--u-highlighted-foreground', '#cdcdcd');
      expect(token(plain, '--u-font-family')).to.contain('Ubuntu');
      expect(token(plain, '--u-radius-small')).to.contain('0.95');
    });
  }

  itWithDevtools('emulate media', 'follows a preference for contrast on the root', async () => {
    document.documentElement.dataset.uTheme = 'deep-plum';
    await withMedia({ 'prefers-contrast': 'more' }, () =>
      expectToken(document.body, '--u-activity', navy),
    );
  });

  it('makes any palette readable with more contrast', () => {
    const hex = fc
      .integer({ min: 0, max: 0xffffff })
      .map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`);
    const palettes = fc.dictionary(fc.constantFrom(...paletteValues), hex);
    const isReadable = (palette) =>
      lowestRatio(defineTheme({ name: 'any', palette }), 'more') >= 4.5;
    fc.assert(fc.property(palettes, isReadable), { numRuns: 20, seed: 1 });
    takeWarnings();
  });

  it('warns of the pairs that it makes unreadable, and of no others', () => {
    defineTheme({ name: 'tinted', palette: { background: '#fafafa', activity: purple } });
    expect(takeWarnings()).to.eql([]);
    const palette = { activity: '#ffeb3b', fieldText: '#999', foreground: '#808080' };
    const { unreadable } = defineTheme({ name: 'faint', palette });
    expect(unreadable.map(({ text }) => text)).to.eql([
      'fieldText',
      'activityText',
      'foregroundText',
    ]);
    const warnings = takeWarnings();
    expect(warnings).to.have.length(1);
    for (const words of ['"faint"', 'fieldText on field (2.8:1)', 'foreground when selected']) {
      expect(warnings[0]).to.contain(words);
    }
  });

  it('reaches a <u-theme> that has its name already', async () => {
    const theme = await mount('<u-theme name="late"><u-button>Go</u-button></u-theme>');
    expect(takeWarnings().join()).to.contain('name cannot be "late"');
    defineTheme({ name: 'late', parent: 'deep-plum' });
    await updated(theme);
    expectToken(theme, '--u-activity', purple);
    expect([theme.name, styleOf(theme.firstChild).textTransform]).to.eql(['late', 'uppercase']);
  });

  it('inherits colours and styles under a name that is unknown', async () => {
    const { button } = await mountIds(`
      <u-theme name="deep-plum">
        <u-theme name="yaru"><u-button id="button">Go</u-button></u-theme>
      </u-theme>`);
    expect(takeWarnings().join()).to.contain('name cannot be "yaru"');
    expectToken(button, '--u-activity', purple);
    expect(styleOf(button).textTransform).to.equal('uppercase');
  });

  it('replaces a theme, also in its children, and drops what it no longer has', async () => {
    const palette = { activity: purple, focus: purple };
    defineTheme({ name: 'elder', palette, styles: { ButtonStyle: shouting } });
    defineTheme({ name: 'younger', parent: 'elder' });
    const theme = await mount('<u-theme name="younger"><u-button>Go</u-button></u-theme>');
    defineTheme({ name: 'elder', palette: { activity: navy } });
    await updated(theme);
    expectToken(theme, '--u-activity', navy);
    expectToken(theme, '--u-focus', blue);
    expect(styleOf(theme.firstChild).textTransform).to.equal('none');
    expect(() => defineTheme({ name: 'elder', parent: 'younger' })).to.throw(
      'elder -> younger -> elder',
    );
  });

  it('is borrowed by an overlay, which follows a new definition', async () => {
    defineTheme({ name: 'lent', parent: 'deep-plum' });
    const { opener, dialog, inside } = await mountIds(`
      <u-theme name="lent"><u-button id="opener">Open</u-button></u-theme>
      <u-dialog id="dialog" aria-label="Question"><u-button id="inside">Yes</u-button></u-dialog>`);
    await opening(dialog, () => void dialog.show(opener));
    expectToken(inside, '--u-activity', purple);
    expect([styleOf(inside).borderRadius, styleOf(inside).textTransform]).to.eql([
      '16px',
      'uppercase',
    ]);
    defineTheme({ name: 'lent', palette: { activity: navy } });
    await eventually(() => expectToken(inside, '--u-activity', navy));
  });

  it('throws at a bad definition, naming the part, and changes nothing', async () => {
    const cases = [
      [{ name: 'two words' }, 'name cannot be "two words"'],
      [{ name: 'SuruDark' }, 'built-in'],
      [{ parent: 'yaru' }, 'parent cannot be "yaru"'],
      [{ colors: {} }, 'colors is unknown'],
      [{ palette: { accent: purple } }, 'palette.accent is unknown'],
      [{ palette: { base: 'red;}' } }, 'Theme "deep-plum": palette.base cannot be "red;}"'],
      [{ states: { selected: { base: 7 } } }, 'states.selected.base cannot be 7'],
      [{ radius: { small: NaN } }, 'radius.small cannot be NaN'],
      [{ fontFamily: 'a"b' }, 'fontFamily cannot be'],
      [{ styles: { ButtonStyle: 7 } }, '"ButtonStyle"'],
    ];
    for (const [members, words] of cases) {
      expect(() => defineTheme({ name: 'deep-plum', ...members }), words).to.throw(
        TypeError,
        words,
      );
    }
    expect(() => defineTheme('deep-plum')).to.throw('needs an object');
    const theme = await mount('<u-theme name="deep-plum"><u-button>Go</u-button></u-theme>');
    expectToken(theme, '--u-activity', purple);
    expect(styleOf(theme.firstChild).textTransform).to.equal('uppercase');
  });
});

describe('the opt-in themes', () => {
  const controls = `
    <u-button>Go</u-button><u-checkbox checked>Sync</u-checkbox><u-radio checked>Daily</u-radio>
    <u-switch checked>Wi-Fi</u-switch><u-text-field aria-label="Name"></u-text-field>
    <u-slider aria-label="Volume"></u-slider>`;
  const paintOf = (control) =>
    [...control.shadowRoot.querySelectorAll('[part]')]
      .flatMap((node) => [getComputedStyle(node), getComputedStyle(node, '::after')])
      .map((style) => [style.boxShadow, style.backgroundImage, style.borderTopWidth].join())
      .join();

  for (const theme of [material, fusion, universal]) {
    it(`${theme.name} is readable, and restyles each control beyond its palette`, async () => {
      expect(lowestRatio(theme, 'normal')).to.be.at.least(4.5);
      expect(theme.unreadable).to.eql([]);
      defineTheme({ name: 'bare', parent: 'ambiance', tokens: theme.toTokens() });
      const { styled, bare } = await mountIds(`
        <u-theme id="styled" name="${theme.name}">${controls}</u-theme>
        <u-theme id="bare" name="bare">${controls}</u-theme>`);
      await eventually(() => expect(document.getAnimations()).to.have.length(0));
      for (const [index, control] of [...styled.children].entries()) {
        expect(paintOf(control), control.localName).not.to.equal(paintOf(bare.children[index]));
      }
    });
  }

  for (const theme of [material, universal]) {
    it(`${theme.name} shows a field's focus in its line`, async () => {
      const { field } = await mountIds(`
        <u-theme name="${theme.name}"><u-text-field id="field" aria-label="Name"></u-text-field></u-theme>`);
      await click(field);
      const line = getComputedStyle(part(field, 'frame'), '::after');
      await eventually(() => expectColor(line.borderBottomColor, theme.color('normal', 'focus')));
    });
  }
});

describe('the theme builder', () => {
  async function enterIn(builder, selector, text) {
    const input = builder.shadowRoot.querySelector(selector);
    input.select();
    input.focus();
    await type(text);
    await press('Tab');
    await builder.updateComplete;
    return input;
  }
  const problemOf = (builder) => builder.shadowRoot.querySelector('[role=alert]').textContent;

  afterEach(() => {
    localStorage.removeItem('draft');
    scrollTo(0, 0);
  });

  it('opens with the name, the colours and the file that it was left with', async () => {
    const markup = '<theme-builder storage-key="draft"></theme-builder>';
    const first = await mount(markup);
    first.load({ ui: { focus: { $value: purple } } });
    await enterIn(first, '#name', 'harbour');
    await enterIn(first, '#activity [type=text]', navy);
    const { source } = first;
    expect(source).to.contain('harbour').and.contain(purple).and.contain(navy);
    first.remove();

    const second = await mount(markup);
    expect(second.source).to.equal(source);
    expect(second.shadowRoot.querySelector('#focus [list]').value).to.equal('ui.focus');
  });

  it('says so when its stored draft cannot be read', async () => {
    localStorage.setItem('draft', '{');
    const builder = await mount('<theme-builder storage-key="draft"></theme-builder>');
    expect(problemOf(builder)).to.contain('The last draft could not be opened');
    expect(localStorage.getItem('draft')).to.equal('{');
  });

  it('shows the colour in use again after it refuses one', async () => {
    const builder = await mount('<theme-builder></theme-builder>');
    await enterIn(builder, '#activity [type=text]', navy);
    const input = await enterIn(builder, '#activity [type=text]', '#12');
    expect(problemOf(builder)).to.contain('#12');
    expect(input.value).to.equal(navy);
  });

  it('takes the name of an exported theme that it imports', async () => {
    const builder = await mount('<theme-builder></theme-builder>');
    builder.load(JSON.stringify(plum.toTokens()));
    await builder.updateComplete;
    expect(builder.shadowRoot.querySelector('#name').value).to.equal('deep-plum');
  });

  it("refuses its parent's name, whichever of the two is chosen last", async () => {
    const builder = await mount('<theme-builder></theme-builder>');
    const parent = builder.shadowRoot.querySelector('select');
    const chooseMaterial = async () => {
      parent.value = 'material';
      parent.dispatchEvent(new Event('change'));
      await builder.updateComplete;
    };
    await enterIn(builder, '#name', 'material');
    await chooseMaterial();
    expect(problemOf(builder)).to.contain('descends from "material"');
    expect(parent.value).to.equal('ambiance');

    await enterIn(builder, '#name', 'mine');
    await chooseMaterial();
    const name = await enterIn(builder, '#name', 'Material');
    expect(problemOf(builder)).to.contain('descends from "material"');
    expect([name.value, parent.value]).to.eql(['mine', 'material']);
  });

  it('writes colours from left to right on a right-to-left page', async () => {
    const builder = await mount('<theme-builder dir="rtl"></theme-builder>');
    const input = builder.shadowRoot.querySelector('#background [type=text]');
    expect(getComputedStyle(input).direction).to.equal('ltr');
  });

  it('shows contrast as a colour is typed, and exports what reads back in', async () => {
    const builder = await mount('<theme-builder><p>Sample</p></theme-builder>');
    const find = (selector) => builder.shadowRoot.querySelector(selector);
    await click(centerOf(find('#background-text [type=text]')));
    await type('#777');
    await press('Enter');
    await eventually(() =>
      expect(find('#background-text .ratio').textContent).to.match(/4\.4:1\s+low/),
    );
    expectToken(builder.firstChild, '--u-background-text', '#777777');
    expect(builder.source).to.contain('backgroundText: "#777777"');

    const { tokens } = builder;
    expect(defineTheme({ name: 'built', tokens }).color('normal', 'backgroundText')).to.equal(
      '#777777',
    );
    expect(takeWarnings().join()).to.contain('backgroundText on background (4.4:1)');
    builder.load('{ "base": { "$value": "{base}" } }');
    await eventually(() => expect(find('[role=alert]').textContent).to.contain('circular'));
    builder.load(JSON.stringify(plum.toTokens()));
    expectToken(builder.firstChild, '--u-activity', purple);
    builder.load(tokens);
    expect(builder.tokens).to.equal(tokens);
  });

  it("lets a file's colours be picked where its names are not Suru's", async () => {
    const builder = await mount('<theme-builder><p>Sample</p></theme-builder>');
    const find = (selector) => builder.shadowRoot.querySelector(selector);
    const enter = (selector, text) => enterIn(builder, selector, text);
    const tokens = { $type: 'color', page: { $value: '#111122' }, main: { $value: purple } };
    builder.load(tokens);
    await builder.updateComplete;
    expect(find('[role=alert]').textContent).to.contain('no palette was found');
    expect([...find('#activity [list]').list.options].map(({ value }) => value)).to.eql([
      'page',
      'main',
    ]);

    await enter('#activity [list]', 'mian');
    expect(find('[role=alert]').textContent).to.contain('Did you mean "main"?');
    await enter('#activity [list]', 'main');
    await enter('#background [list]', 'page');
    expectToken(builder.firstChild, '--u-activity', purple);
    expect(builder.source).to.contain('parent: "suru-dark"');
    const map = JSON.parse(find('#map').textContent.replace('map:', ''));
    const theme = defineTheme({ name: 'my-theme', tokens, map });
    expect(theme.toTokens()).to.eql(JSON.parse(builder.tokens));

    await enter('#activity [type=text]', navy);
    expect(find('#activity [list]').value).to.equal('');
  });

  it('shows where an import was read from, and what it left out', async () => {
    const builder = await mount('<theme-builder></theme-builder>');
    builder.load({ ui: { focus: { $value: purple }, overlay: { $value: '#0008' } } });
    await builder.updateComplete;
    const find = (selector) => builder.shadowRoot.querySelector(selector);
    expect([find('#focus [list]').value, find('#overlay [list]').value]).to.eql(['ui.focus', '']);
    expect(find('#warnings').textContent).to.contain('"ui.overlay" is left out');
  });
});
