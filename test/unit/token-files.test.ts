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
  it('lets the states of a file from before there was a warning colour follow an edit', () => {
    const sets = structuredClone(ownTokens.ambiance);
    for (const set of Object.values(sets)) {
      delete set.warning;
      delete set['warning-text'];
    }
    sets.normal.activity = color(purple);
    const theme = read({ brand: sets });
    expect([theme.color('highlighted', 'activity'), theme.color('normal', 'warning')]).to.eql([
      purple,
      '#f9b233',
    ]);
  });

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
      { colorSpace: 'hwb', components: [270, 20, 40] },
      { colorSpace: 'lab', components: [32.39, 38.43, -47.69] },
      { colorSpace: 'lch', components: [32.39, 61.24, 308.86] },
      { colorSpace: 'a98-rgb', components: [0.358, 0.21232, 0.58434] },
      { colorSpace: 'prophoto-rgb', components: [0.31642, 0.19133, 0.49481] },
      { colorSpace: 'rec2020', components: [0.30459, 0.16817, 0.53086] },
      { colorSpace: 'xyz-d65', components: [0.12412, 0.07493, 0.3093] },
      { colorSpace: 'xyz-d50', components: [0.11627, 0.0726, 0.23254] },
      { colorSpace: 'cmyk', components: [33, 67, 0, 40], hex: purple },
      'hwb(270 20% 40%)',
      'lab(32.39% 38.43 -47.69)',
      'lch(32.39 61.24 308.86deg)',
      'color(display-p3 0.37367 0.21033 0.57911)',
      'color(xyz 12.412% 0.07493 0.3093 / 1)',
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

  it('follows a pointer that is encoded, or leads outside any $value', () => {
    const ink = { colorSpace: 'srgb', components: [0.4, 0.2, 0.6] };
    const targets = {
      'brand colors': { 'a/b~': color(purple), 'ink 50%': color(purple), é: color(purple) },
      noted: { ...color('#000'), $extensions: { print: ink } },
      old: { value: purple, type: 'color' },
      $defs: { ink, token: color('{old}'), onward: { $ref: '#/$defs/ink' }, red: 0.4 },
    };
    const pointers = [
      '#/brand%20colors/a~1b~0',
      '#/brand%20colors/%C3%A9/%24value',
      '#/brand colors/ink 50%',
      '#/brand%20colors/ink%2050%25/$value',
      '#/noted/$extensions/print',
      '#/old/value',
      '#/$defs/ink',
      '#/$defs/token',
      '#/$defs/token/$value',
      '#/$defs/onward',
    ];
    const tokens = [
      ...pointers.flatMap(($ref) => [{ $ref }, color({ $ref })]),
      color({ ...ink, components: [{ $ref: '#/$defs/red' }, 0.2, 0.6] }),
      { $type: { $ref: '#/noted/$type' }, $value: purple },
    ];
    for (const activity of tokens) {
      const file = { ...targets, activity };
      expect(
        activityOf(file, { map: { activity: 'activity' } }),
        JSON.stringify(activity),
      ).to.equal(purple);
    }
  });

  it('gives a group what it extends, however that came by it', () => {
    const [right, wrong] = [{ activity: color(purple) }, { activity: color('#000') }];
    const cases = [
      ['a.b', { c: right, a: { $extends: '{c}', b: { $extends: '{c}' } } }],
      ['a', { c: { sub: right }, b: { $extends: '{c}' }, a: { $extends: '{b.sub}' } }],
      ['a.b', { c: { sub: right }, a: { $extends: '{c}', b: { $extends: '{a.sub}' } } }],
      ['a.b', { c: { b: wrong }, d: right, a: { $extends: '{c}', b: { $extends: '{d}' } } }],
      ['a.b', { c: { b: { $extends: '{d}' } }, d: wrong, a: { $extends: '{c}', b: right } }],
      ['a.b', { a: { c: right, b: { $extends: '{a.c}' } } }],
      ['a', { 'c d': right, a: { $extends: '#/c%20d' } }],
      ['a', { c: right, a: { $extends: { $ref: '#/c' } } }],
      ['a', { c: right, a: { $ref: '#/c', focus: color('#123') } }],
      [
        'a',
        { c: { ink: color(purple) }, b: { $extends: '{c}' }, a: { activity: { $ref: '#/b/ink' } } },
      ],
    ];
    for (const [group, file] of cases) {
      expect(activityOf(file, { group }), JSON.stringify(file)).to.equal(purple);
    }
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

  it('opens an exported theme whole, whatever its name and colours', () => {
    const palette = { overlay: '#ffffff99', foreground: '#111111', foregroundText: '#ffffff' };
    for (const name of ['card', 'background', 'base', 'default', 'selected', 'normal']) {
      const theme = defineTheme({ name, palette, states: { disabled: { base: '#999' } } });
      const copy = read(theme.toTokens());
      expect(everyColor(copy.color), name).to.eql(everyColor(theme.color));
      expect(takeWarnings().filter((warning) => !warning.includes('contrast'))).to.eql([]);
    }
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
      [inGroup(color({ colorSpace: 'lab', components: [101, 2, 3] })), '"ui.activity" cannot'],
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
      [{ a: { b: { $extends: '{a}' } } }, '"a.b" is circular'],
      [{ a: { $extends: '{a.b}', b: {} } }, '"a" is circular'],
      [{ a: { $extends: '{gone}' } }, '"a" extends {gone}, which is no group'],
      [inGroup({ $ref: '#/$defs/gone' }), '"ui.activity" refers to #/$defs/gone'],
      [inGroup({ $ref: '#/ink/$value/x' }, { ink: color(purple) }), 'refers to #/ink/$value/x'],
      [inGroup({ $ref: '#/$defs/a' }, { $defs: { a: { $ref: '#/$defs/a' } } }), 'is circular'],
      [inGroup(color(purple), { radius: { small: { $value: '2em' } } }), '"radius.small" cannot'],
      [{ ink: color(purple) }, 'no palette was found'],
      ['{ "activity": ', 'is not JSON'],
      ['// Brand\n{}', 'Remove any comment'],
      [[{}, '\uFEFF'], 'tokens[1] is empty'],
      ['tokens.json', 'not its address'],
      [Promise.resolve({}), 'not Promise'],
    ];
    for (const [file, words] of cases) expect(() => read(file), words).to.throw(TypeError, words);
  });
});
