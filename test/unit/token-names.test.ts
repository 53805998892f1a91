// Token files that were not made for Suru, in the shapes that design systems give them.
import { expect } from 'chai';
import { defineTheme } from '../../src/helpers.js';
import { takeWarnings } from '../harness/support/warnings.js';

const [paper, purple, navy, ink] = ['#fcfcfc', '#663399', '#123456', '#111111'];

/** A file of colours by their paths. Any other value is a whole token. */
function fileOf(tokens) {
  const file = {};
  for (const [path, value] of Object.entries(tokens)) {
    const steps = path.split('.');
    const name = steps.pop();
    const group = steps.reduce((node, step) => (node[step] ??= {}), file);
    group[name] = typeof value === 'string' ? { $type: 'color', $value: value } : value;
  }
  return file;
}

const read = (tokens, others) => defineTheme({ name: 'read', tokens: fileOf(tokens), ...others });
const size = (value) => ({ $type: 'dimension', $value: { value, unit: 'px' } });

describe('finding the palette of a token file', () => {
  it("takes a group's own colour, and not that of a part that shares a name", () => {
    for (const own of ['default.$root', 'default.default', 'base', 'Base.Default', '$root']) {
      const path = `color.background.${own}`;
      const theme = read({ [path]: paper, 'color.border.focus': navy });
      expect([theme.color('normal', 'background'), theme.sources]).to.eql([
        paper,
        { background: path },
      ]);
    }
  });

  it('tells a palette from the components and properties around it', () => {
    const others = {
      'button.background': navy,
      'button.foreground': paper,
      'Gizmo.Background': navy,
      'space.base': size(4),
      'acme.text.positive': navy,
    };
    for (const group of ['acme', 'acme.sys.color', 'Semantic Colors', 'lightTheme']) {
      const paths = {
        background: `${group}.background`,
        focus: `${group}.focus`,
        field: `${group}.field`,
      };
      const own = Object.fromEntries(Object.values(paths).map((path) => [path, paper]));
      expect(read({ ...others, ...own, [paths.focus]: purple }).sources, group).to.eql(paths);
    }
  });

  it('says that there is none, and how to map names, rather than offer another group', () => {
    const files = [
      {
        'color.teal': navy,
        'gap.base': size(8),
        'type.base': { $type: 'fontFamily', $value: 'x' },
      },
      { 'color.teal': navy, 'gap.base': { $value: '8px' } },
      { 'Page.Default': paper, 'Loader.Background': navy, 'Search.Field': navy },
      { 'button.background': navy },
      { 'components.hero.color.background': navy, 'components.hero.color.focus': navy },
      { 'color.text.positive': navy, 'color.text.negative': purple, 'color.text.base': ink },
      { 'blue.base': navy, 'grey.base': ink },
      { 'theme.pageBackground': paper, 'theme.pageText': ink, 'theme.disabledBackground': navy },
    ];
    for (const file of files) {
      expect(() => read(file), JSON.stringify(file)).to.throw(/no palette was found.* in map, as/);
    }
  });

  it('offers only palettes, but reads any group that is asked for', () => {
    const file = {
      'light.background': paper,
      'dark.background': ink,
      'card.background': '#fafafa',
    };
    expect(() => read(file)).to.throw('one of "light", "dark".');
    expect(read(file, { group: 'card' }).sources).to.eql({ background: 'card.background' });
  });

  it('passes over a size or a shadow with the name of a palette value', () => {
    const shadow = { $type: 'shadow', $value: { color: navy } };
    const { sources } = read({ activity: purple, base: size(4), focus: shadow });
    expect(sources).to.eql({ activity: 'activity' });
  });

  it('warns when almost nothing matches, but not of scales or the targets of aliases', () => {
    read({ 'color.focus': navy, 'color.pageBackground': paper, 'color.pageText': ink });
    expect(takeWarnings().join()).to.match(/almost nothing.*focus was read, and 2 other.*in map/);
    read({ 'plum.100': paper, 'plum.900': ink, brand: purple, activity: '{brand}' });
    expect(takeWarnings()).to.eql([]);
  });

  it('leaves out, with a warning, a scrim or a text colour that is named like a ground', () => {
    const cases = [
      ['overlay', '#00000080'],
      ['overlay', '#ffffffb3'],
      ['overlay', '#000000'],
      ['foreground', ink],
    ];
    const usual = defineTheme({ name: 'usual' });
    for (const [value, color] of cases) {
      const file = { background: paper, [`${value}.default`]: color };
      const theme = read(file);
      expect(theme.color('normal', value)).to.equal(usual.color('normal', value));
      expect(theme.sources).to.eql({ background: 'background' });
      expect(takeWarnings().join()).to.contain(`"${value}.default" is left out`);

      read(file, { map: { [value]: null } });
      expect(takeWarnings()).to.eql([]);
      const meant = [
        read(file, { map: { [value]: value } }),
        read({ ...file, [`${value}.text`]: '#777' }),
      ];
      expect(meant.map((each) => each.color('normal', value))).to.eql([color, color]);
      expect(takeWarnings().join()).not.to.contain('left out');
    }
  });

  it('warns of a misspelt name, and says what it is near', () => {
    const slips = {
      backgrund: 'background',
      'feild.$root': 'field',
      'background-secondry-txt': 'backgroundSecondaryText',
      'selectd.base': 'selected.base',
      'normal.focuss': 'focus',
      'more-contrast.activty': 'moreContrast.activity',
      'radius.smal': 'radius.small',
      'font-famly': 'fontFamily',
    };
    for (const group of ['', 'color.']) {
      for (const [slip, meant] of Object.entries(slips)) {
        read({ [`${group}activity`]: purple, [group + slip]: paper });
        const [warning, ...others] = takeWarnings();
        expect(warning, slip).to.contain(`"${group}${slip}"`).and.to.contain(`mean ${meant}?`);
        expect(others).to.eql([]);
      }
    }
    read({ activity: purple, background: paper, backgrounds: paper, focus2: navy, active: navy });
    expect(takeWarnings()).to.eql([]);
  });
});

describe('the map of a theme', () => {
  const brand = {
    'color.brand.primary': purple,
    'color.Page Fill.$root': paper,
    'color.focus': navy,
    'shape.round': size(4),
    'type.body': { $type: 'fontFamily', $value: 'Inter' },
  };

  it('reads tokens of any name beside those that match, and the result says which', () => {
    const map = {
      activity: 'color.brand.primary',
      background: 'color.Page Fill.$root',
      'selected.field': 'color.Page Fill.$root',
      'moreContrast.activity': 'color.focus',
      'radius.small': 'shape.round',
      fontFamily: 'type.body',
    };
    const theme = read(brand, { map });
    expect(theme.sources).to.eql({ ...map, focus: 'color.focus' });
    expect([
      theme.color('normal', 'activity'),
      theme.color('selected', 'field'),
      theme.color('normal', 'activity', 'more'),
    ]).to.eql([purple, paper, navy]);
    const tokens = theme.toTokens();
    expect([tokens.read.radius.small, tokens.read['font-family'].$value]).to.eql([
      size(4),
      ['Inter'],
    ]);
    expect(read(brand, { map: theme.sources }).toTokens()).to.eql(tokens);
  });

  it('takes a path and a name as tools spell them', () => {
    const paths = ['{color.Page Fill}', '#/color/Page%20Fill/$root/$value', 'Color/page-fill'];
    for (const path of paths) {
      const { sources } = read(brand, { map: { 'normal.Field': path } });
      expect(sources.field, path).to.equal('color.Page Fill.$root');
    }
  });

  it('outranks a name in the file, and yields to the other members', () => {
    const file = { ...brand, 'color.normal.focus': ink };
    expect(() => read(file)).to.throw('gives focus a second colour');
    const map = { focus: 'color.brand.primary', activity: 'color.focus' };
    const theme = read(file, { map, palette: { activity: ink } });
    expect([theme.color('normal', 'focus'), theme.color('normal', 'activity')]).to.eql([
      purple,
      ink,
    ]);
    expect(theme.sources).to.eql({ focus: 'color.brand.primary' });
    expect(defineTheme({ name: 'plain' }).sources).to.eql({});
  });

  it('looks in the group first, and takes its parent from a mapped background', () => {
    const file = { 'modes.day.page': paper, 'modes.night.page': ink, accent: purple };
    const theme = read(file, { group: 'night', map: { background: 'page', activity: 'accent' } });
    expect(theme.sources).to.eql({ background: 'modes.night.page', activity: 'accent' });
    expect(theme.parent).to.equal('suru-dark');
  });

  it('is all that is read, with a warning, where there are several palettes', () => {
    const file = { 'light.focus': navy, 'dark.focus': paper, accent: purple };
    expect(read(file, { map: { activity: 'accent' } }).sources).to.eql({ activity: 'accent' });
    expect(takeWarnings().join()).to.contain('Set group to one of "light", "dark"');
  });

  it('names what is wrong with it', () => {
    const cases = [
      [{ activity: 'color.brand.primry' }, 'Did you mean "color.brand.primary"?'],
      [{ activity: 'color.brand' }, 'map.activity is "color.brand", which is no token'],
      [{ activity: '' }, 'map.activity is "", which is no token'],
      [{ activity: 'shape.round' }, 'the token "shape.round" cannot be'],
      [{ accent: 'color.focus' }, 'map.accent is unknown'],
      [{ activity: 7 }, 'map.activity cannot be 7'],
      ['color.focus', 'map cannot be "color.focus"'],
    ];
    for (const [map, words] of cases) {
      expect(() => read(brand, { map }), words).to.throw(TypeError, words);
    }
    expect(() => defineTheme({ name: 'read', map: {} })).to.throw('Pass that as tokens');
  });
});
