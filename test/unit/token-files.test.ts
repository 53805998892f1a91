import { expect } from 'chai';
import { defineTheme, paletteColor, paletteValues, valueSets } from '../../src/helpers.js';
import { designTokens } from '../../src/tokens/dtcg.js';
import { takeWarnings } from '../harness/support/warnings.js';

const ownTokens = JSON.parse(JSON.stringify(designTokens()));
const purple = '#663399';
const color = ($value) => ({ $type: 'color', $value });
const read = (tokens, others) => defineTheme({ name: 'read', tokens, ...others });
const activityOf = (tokens, others) => read(tokens, others).color('normal', 'activity');

function everyColor(colorOf) {
  return ['normal', 'more'].flatMap((contrast) =>
    valueSets.flatMap((set) => paletteValues.map((value) => colorOf(set, value, contrast))),
  );
}

describe('reading a token file', () => {
  it('takes colours in each form that tools write', () => {
    const forms = [
      '#639',
      ' #663399FF ',
      'rgb(102, 51, 153)',
      'rgba(40% 20% 60% / 100%)',
      'hsl(270deg 50% 40%)',
      'oklch(44.027% 0.1603 303.37)',
      { colorSpace: 'srgb', components: [0.4, 0.2, 0.6] },
      { colorSpace: 'srgb', components: [0.4, 0.2, 0.6], alpha: 1, hex: purple },
      { colorSpace: 'srgb-linear', components: [0.13287, 0.0331, 0.31855] },
      { colorSpace: 'display-p3', components: [0.37367, 0.21033, 0.57911] },
      { colorSpace: 'hsl', components: [270, 50, 40] },
      { colorSpace: 'oklab', components: [0.44027, 0.08818, -0.13386] },
      { colorSpace: 'lab', components: [32.39, 38.43, -47.69], hex: purple },
      { colorSpace: 'srgb', components: ['0.4', '0.2', '0.6'], alpha: '1' },
      { r: 0.4, g: 0.2, b: 0.6, a: 1 },
    ];
    for (const form of forms) {
      expect(activityOf({ activity: color(form) }), JSON.stringify(form)).to.equal(purple);
    }
  });

  it('keeps alpha', () => {
    const forms = ['#6393', 'rgba(102,51,153,.2)', 'rgba({ink}, 0.2)', { hex: purple, alpha: 0.2 }];
    for (const form of forms) {
      const theme = read({ ink: color(purple), selection: color(form) });
      expect(theme.color('normal', 'selection'), JSON.stringify(form)).to.equal(`${purple}33`);
    }
  });

  it('takes text and bytes, with a byte-order mark or without', () => {
    const json = JSON.stringify({ activity: color(purple) }, null, '\t').replaceAll('\n', '\r\n');
    const marked = `\uFEFF${json}`;
    const utf16 = Uint16Array.from(marked, (character) => character.charCodeAt(0));
    const bigEndian = utf16.map((unit) => (unit >> 8) | (unit << 8));
    for (const file of [json, marked, new TextEncoder().encode(marked), utf16.buffer, bigEndian]) {
      expect(activityOf(file)).to.equal(purple);
    }
  });

  it('follows each kind of alias', () => {
    const brand = { $type: 'color', main: { $value: '{brand.500}' }, 500: { $value: purple } };
    const parts = color({ colorSpace: 'srgb', components: [0.4, 0, 0] });
    const red = { $ref: '#/parts/$value/components/0' };
    const files = [
      { brand, activity: { $value: '{brand.main}' } },
      { ink: { value: purple }, activity: { value: '{ink.value}' } },
      { brand, activity: { $ref: '#/brand/main' } },
      { parts, activity: color({ colorSpace: 'srgb', components: [red, 0.2, 0.6] }) },
      { common: { activity: color(purple) }, read: { $extends: '{common}' } },
      {
        global: { ink: { value: purple, type: 'color' } },
        light: { activity: { value: '{ink}', type: 'color' } },
        $metadata: { tokenSetOrder: ['global', 'light'] },
      },
    ];
    for (const file of files) expect(activityOf(file), JSON.stringify(file)).to.equal(purple);
  });

  it('reads several files as one, in which the last outranks', () => {
    const primitives = JSON.stringify({ color: { ink: color(purple), activity: color('#000') } });
    expect(activityOf([primitives, { color: { activity: color('{color.ink}') } }])).to.equal(
      purple,
    );
  });

  it("reads Figma's variables, which have only plain types", () => {
    const $extensions = { 'com.figma.aliasData': { targetVariableName: 'purple/500' } };
    const components = [0.4000000059604645, 0.20000000298023224, 0.6000000238418579];
    const theme = read({
      Activity: {
        ...color({ colorSpace: 'srgb', components, alpha: 1, hex: purple }),
        $extensions,
      },
      Radius: { Small: { $type: 'number', $value: 6 } },
      'Font Family': { $type: 'string', $value: 'Inter' },
      $extensions: { 'com.figma.modeName': 'Light' },
    });
    const { radius, 'font-family': family } = theme.toTokens().read;
    expect(theme.color('normal', 'activity')).to.equal(purple);
    expect([radius.small.$value.value, family.$value]).to.eql([6, ['Inter']]);
  });

  it("passes over Tokens Studio's gradients and modifiers, unless the theme uses one", () => {
    const modify = { type: 'lighten', value: '0.2', space: 'lch' };
    const others = {
      sky: color('linear-gradient(90deg, #fff 0%, #000 100%)'),
      pale: { ...color(purple), $extensions: { 'studio.tokens': { modify } } },
    };
    const using = (value) => activityOf({ ...others, activity: color(value) });
    expect(using(purple)).to.equal(purple);
    expect(() => using('{sky}')).to.throw('"sky" cannot be');
    expect(() => using('{pale}')).to.throw('"pale" has a colour modifier');
  });

  it('knows a value however it is spelt or grouped', () => {
    const files = [
      { Colors: { 'Field Text': color(purple) }, blue: { base: color('#00f') } },
      { normal: { field_text: color(purple) } },
      { color: { field: { $root: color('#fff'), text: color(purple) } } },
    ];
    for (const file of files) expect(read(file).color('normal', 'fieldText')).to.equal(purple);
  });

  it('chooses a palette by group or name, and does not guess', () => {
    const file = { day: { activity: color(purple) }, night: { activity: color('#123456') } };
    expect(activityOf(file, { group: 'night' })).to.equal('#123456');
    expect(activityOf(file, { name: 'day' })).to.equal(purple);
    expect(() => read(file)).to.throw('Set group to one of "day", "night"');
    expect(() => read(file, { group: 'dusk' })).to.throw('group cannot be "dusk"');
  });

  it('lets the other members outrank the file', () => {
    const palette = { activity: '#123456' };
    expect(activityOf({ activity: color(purple) }, { palette })).to.equal('#123456');
  });

  for (const group of ['ambiance', 'suru-dark']) {
    it(`gives ${group} back from the library's own file`, () => {
      const theme = read(ownTokens, { group });
      expect(theme.parent).to.equal(group);
      expect(everyColor(theme.color)).to.eql(
        everyColor((set, value, contrast) => paletteColor(group, contrast, set, value)),
      );
    });
  }

  it('derives the states of an edit to that file, but keeps a state that was edited', () => {
    const file = structuredClone(ownTokens);
    file.ambiance.normal.activity = color(purple);
    file.ambiance.selected.overlay = color('#eeeeff');
    const theme = read(file);
    expect(theme.color('disabled', 'activity')).to.equal(`${purple}66`);
    expect(theme.color('normal', 'activity', 'more')).to.equal(purple);
    expect(theme.color('selectedDisabled', 'overlay')).to.equal('#eeeeff66');
  });

  it('reads back what a theme exports', () => {
    const theme = defineTheme({
      name: 'written',
      parent: 'suru-dark',
      palette: { activity: purple, selection: '#66339955' },
      moreContrast: { field: '#000' },
      states: { highlighted: { foreground: '#222' } },
      radius: { small: 0.25 },
      fontFamily: '"Noto Serif", serif',
      fontWeight: 500,
    });
    const copy = read(JSON.stringify(theme.toTokens()));
    expect(everyColor(copy.color)).to.eql(everyColor(theme.color));
    expect(copy.toTokens().read).to.eql(theme.toTokens().written);
    expect(copy.toTokens().read).to.include.keys('radius', 'font-family', 'font-weight');
  });

  it('warns of a token in a value set that is no palette value', () => {
    read({ normal: { activity: color(purple), backgrund: color('#fff') } });
    expect(takeWarnings().join()).to.contain('normal.backgrund');
  });

  it('names the path of a bad or circular token', () => {
    const inGroup = (activity, others) => ({ ui: { activity }, ...others });
    const cases = [
      [inGroup(color('#12345')), '"ui.activity" cannot be "#12345"'],
      [inGroup(color(null)), '"ui.activity" cannot be null'],
      [inGroup(color({ colorSpace: 'srgb', components: [102, 51, 153] })), '"ui.activity" cannot'],
      [inGroup(color({ colorSpace: 'lab', components: [1, 2, 3] })), '"ui.activity" cannot'],
      [inGroup({ $type: 'dimension', $value: '4px' }), '"ui.activity" cannot be "4px"'],
      [inGroup({ $type: 'color' }), '"ui.activity" has no $value'],
      [inGroup(purple), '"ui.activity" has no $value'],
      [inGroup(color('{ui.gone}')), '"ui.activity" refers to {ui.gone}'],
      [inGroup(color('{ink}'), { ink: color('blurple') }), '"ink" cannot be "blurple"'],
      [
        inGroup(color('{ink}'), { ink: color('{ui.activity}') }),
        'ui.activity -> ink -> ui.activity',
      ],
      [inGroup(color(purple), { spare: color('{spare}') }), '"spare" is circular'],
      [{ a: { $extends: '{b}' }, b: { $extends: '{a}' } }, '"a" is circular'],
      [{ a: { b: { $extends: '{a}' } } }, '"a.b.b" is circular'],
      [inGroup(color(purple), { radius: { small: { $value: '2em' } } }), '"radius.small" cannot'],
      [{ ink: color(purple) }, 'no colour with the name of a palette value'],
      ['{ "activity": ', 'is not JSON'],
      ['// Brand\n{}', 'Remove any comment'],
      [[{}, '\uFEFF'], 'tokens[1] is empty'],
      ['tokens.json', 'not its address'],
      [Promise.resolve({}), 'not Promise'],
    ];
    for (const [file, words] of cases) expect(() => read(file), words).to.throw(TypeError, words);
  });
});
