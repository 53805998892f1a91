import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { defineTheme, showConfirm } from '../../src/index.js';
import { contrastRatio, expectColor, tokenColor } from '../harness/support/color.js';
import {
  box,
  deepElements,
  eventually,
  laidOut,
  mount,
  part,
  updated,
} from '../harness/support/dom.js';
import { itWithDevtools, withMedia } from '../harness/support/engine.js';
import { hover } from '../harness/support/gestures.js';
import { centerOf, click, press, tap } from '../harness/support/input.js';
import { takeWarnings } from '../harness/support/warnings.js';

const row = '<u-listitem><u-listitem-layout title-text="Inbox"></u-listitem-layout></u-listitem>';

/** Each has one thing to press, and the selector of that inside it, if it is not the whole. */
const pressables = {
  button: ['<u-button>Save</u-button>'],
  'icon button': ['<u-button icon-name="list-add" aria-label="Add"></u-button>'],
  'check box': ['<u-checkbox aria-label="Done"></u-checkbox>'],
  switch: ['<u-switch checked>Wi-Fi</u-switch>'],
  'combo box': ['<u-combo-box aria-label="Size"><u-option>Small</u-option></u-combo-box>'],
  'option selector': [
    '<u-option-selector aria-label="Size"><u-option>Small</u-option></u-option-selector>',
  ],
  slider: ['<u-slider aria-label="Volume"></u-slider>'],
  row: [row],
  tab: ['<u-tab-bar><u-tab>One</u-tab></u-tab-bar>', 'u-tab'],
  section: ['<u-sections><u-action text="I"></u-action></u-sections>', '[role=tab]'],
  action: [
    '<u-action-bar><u-action icon-name="list-add" text="Add"></u-action></u-action-bar>',
    'button:not(.spare)',
  ],
  menu: [
    '<u-menu-bar><u-menu title-text="File"><u-menu-item>New</u-menu-item></u-menu></u-menu-bar>',
    '[part=row]',
  ],
  chip: ['<u-chip selectable>I</u-chip>'],
  "chip's remove button": ['<u-chip removable>Quick</u-chip>', '[part=remove]'],
  "banner's close button": ['<u-banner closable>Saved</u-banner>', '[part=close]'],
  card: ['<u-card href="#soup" title-text="Soup"></u-card>'],
  expander: ['<u-expander title-text="More"></u-expander>', 'summary'],
  breadcrumb: ['<u-breadcrumbs><a href="#home">Home</a></u-breadcrumbs>', 'a'],
  'side link': ['<u-side-nav><a href="#inbox">Inbox</a></u-side-nav>', 'a'],
};

async function mountPressable([markup, selector], attributes = '') {
  const theme = await mount(`<u-theme ${attributes}>${markup}</u-theme>`);
  await laidOut(theme);
  const element = theme.firstElementChild;
  return selector ? deepElements(element).find((node) => node.matches(selector)) : element;
}

function isTinted(element) {
  const styles = deepElements(element).flatMap((node) => [
    getComputedStyle(node),
    getComputedStyle(node, '::after'),
  ]);
  return styles.some(({ backgroundImage }) => backgroundImage.includes('gradient'));
}

const hoverNothing = () => hover([innerWidth - 1, innerHeight - 1]);

describe('What can be pressed', () => {
  beforeEach(hoverNothing);

  for (const [name, pressable] of Object.entries(pressables)) {
    it(`is tinted under the mouse, and is 44 px for a finger: a ${name}`, async () => {
      const target = await mountPressable(pressable, 'density="touch"');
      const { width, height } = target.getBoundingClientRect();
      expect(Math.min(width, height)).to.be.at.least(43.9);
      expect(isTinted(target)).to.equal(false);
      await hover(centerOf(target));
      await eventually(() => expect(isTinted(target)).to.equal(true));
    });
  }

  it('is not tinted while it is disabled', async () => {
    const button = await mount('<u-button disabled>Save</u-button>');
    await hover(button);
    await eventually(() => expect(button.matches(':hover')).to.equal(true));
    expect(isTinted(button)).to.equal(false);
  });

  itWithDevtools(
    'touch',
    'keeps no tint after a touch, and has it again for the mouse',
    async () => {
      const button = await mount('<u-button>Save</u-button>');
      await tap(button);
      await eventually(() => expect(button.matches(':hover')).to.equal(true));
      expect(isTinted(button)).to.equal(false);
      await hoverNothing();
      await hover(button);
      await eventually(() => expect(isTinted(button)).to.equal(true));
    },
  );
});

describe('density', () => {
  const heightOf = async (markup, density) =>
    (await mountPressable([markup], `density="${density}"`)).offsetHeight;

  it('makes a row of one line 36 px when compact, and is inherited until it is set again', async () => {
    expect([await heightOf(row, 'compact'), await heightOf(row, 'auto')]).to.eql([36, 36]);
    expect(await heightOf(`<u-theme name="suru-dark">${row}</u-theme>`, 'compact')).to.equal(36);
    expect(await heightOf(`<u-theme density="normal">${row}</u-theme>`, 'compact')).to.equal(56);
  });

  it('keeps a compact row of one line at 36 px with an icon or a control in it', async () => {
    const slots = [
      '<u-icon name="tag" style="width: 24px"></u-icon>',
      '<u-switch></u-switch>',
      '<u-button>Go</u-button>',
      '<u-avatar name="Choir"></u-avatar>',
    ];
    for (const slot of slots)
      expect(await heightOf(row.replace('></', `>${slot}</`), 'compact'), slot).to.equal(36);
  });

  it("gives a finger 44 px of a bottom edge's hint and of a split view's handle", async () => {
    const hint = await mountPressable(
      ['<u-bottom-edge text="New"></u-bottom-edge>', '[part=hint]'],
      'density="touch"',
    );
    const handle = await mountPressable(
      ['<u-split-view style="height: 50px"><div></div><div></div></u-split-view>', '[part=handle]'],
      'density="touch"',
    );
    expect(hint.offsetHeight).to.equal(44);
    expect(parseFloat(getComputedStyle(handle, '::before').width)).to.be.at.least(44);
  });

  it('gives fields 16 px text for a finger, from the root too', async () => {
    const field = await mount('<u-text-field aria-label="Name"></u-text-field>');
    document.documentElement.dataset.uDensity = 'touch';
    const measures = [getComputedStyle(part(field, 'control')).fontSize, field.offsetHeight];
    delete document.documentElement.dataset.uDensity;
    expect(measures).to.eql(['16px', 44]);
  });

  it("puts a compact dialog's buttons side by side, in its opener's accent", async () => {
    const theme = await mount(
      '<u-theme density="compact" accent="#7c3aed"><u-button>Ask</u-button></u-theme>',
    );
    let answer;
    theme.addEventListener('click', () => (answer = showConfirm('Sure?')));
    await click(theme.firstElementChild);
    await eventually(() => {
      const [accept, reject] = document.querySelectorAll('u-dialog > u-button');
      expect(accept.checkVisibility() && accept.offsetTop === reject.offsetTop).to.equal(true);
      expectColor(tokenColor(accept, '--u-focus'), '#7c3aed');
    });
    await press('Escape');
    await answer;
    await eventually(() => expect(document.querySelector('u-dialog')).to.equal(null));
  });
});

describe('An element inside another', () => {
  it('keeps its own padding: a button in a row', async () => {
    const button = '<u-button icon-name="list-add" aria-label="Add"></u-button>';
    const inRow = await mountPressable([row.replace('></', `>${button}</`), 'u-button']);
    expect(inRow.offsetWidth).to.equal((await mount(button)).offsetWidth);
  });

  it('keeps its own state: a switch that is off in a drawer that is open', async () => {
    const toggle = '<u-switch>Wi-Fi</u-switch>';
    const thumbOf = (element) => box(part(element, 'thumb'), element);
    const inDrawer = await mountPressable([
      `<u-drawer inline open>${toggle}</u-drawer>`,
      'u-switch',
    ]);
    expect(thumbOf(inDrawer)).to.eql(thumbOf(await mount(toggle)));
  });
});

it('In select mode, only the rows that are ticked have a colour', async () => {
  const list = await mount(
    `<u-list-view select-mode style="height: 200px">${row.repeat(2)}</u-list-view>`,
  );
  await laidOut(list);
  const [ticked, current] = list.children;
  for (const each of [ticked, current, current]) await click(each);
  await hoverNothing();
  await eventually(() => {
    const [first, second] = [ticked, current].map((each) => getComputedStyle(part(each, 'row')));
    expect(first.boxShadow).to.contain('inset');
    expect([second.boxShadow, second.backgroundColor]).to.eql(['none', 'rgba(0, 0, 0, 0)']);
  });
});

describe('accent', () => {
  const tick = (checkbox) =>
    getComputedStyle(checkbox.shadowRoot.querySelector('input')).backgroundColor;

  it('recolours focus, progress and ticked toggles, in the themes inside too, until it is removed', async () => {
    const theme = await mount(`<u-theme accent="7C3AED">
      <u-theme name="suru-dark"><u-checkbox checked>Done</u-checkbox></u-theme></u-theme>`);
    const checkbox = theme.querySelector('u-checkbox');
    for (const element of [theme, checkbox]) {
      for (const token of ['--u-focus', '--u-activity'])
        expectColor(tokenColor(element, token), '#7c3aed', token);
    }
    expectColor(tick(checkbox), '#7c3aed');
    expectColor(tokenColor(checkbox, '--u-positive'), '#3eb34f');

    theme.accent = '';
    await updated(theme);
    expectColor(tokenColor(theme, '--u-focus'), '#19b6ee');
    await eventually(() => expectColor(tick(checkbox), '#3eb34f'));
  });

  it('gives readable text and a visible ring for any colour', async () => {
    const hex = fc
      .integer({ min: 0, max: 0xffffff })
      .map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`);
    const accents = [
      'black',
      'white',
      'yellow',
      '#757575',
      '#7c3aed80',
      ...fc.sample(hex, { numRuns: 30, seed: 1 }),
    ];
    for (const name of ['ambiance', 'suru-dark']) {
      const theme = await mount(`<u-theme name="${name}"></u-theme>`);
      const color = (value) => tokenColor(theme, `--u-${value}`);
      for (const accent of accents) {
        await updated(Object.assign(theme, { accent }));
        const ratio = (text, ground) =>
          contrastRatio(color(text), color(ground), color('background'));
        expect(ratio('activity-text', 'activity'), accent).to.be.at.least(4.5);
        expect(ratio('selection-text', 'selection'), accent).to.be.at.least(4.5);
        expect(ratio('focus', 'background'), accent).to.be.at.least(3);
      }
    }
  });

  it('is not needed for a primary button to be readable', async () => {
    for (const name of ['ambiance', 'suru-dark']) {
      const button = '<u-button variant="primary">Send</u-button>';
      await expect(await mount(`<u-theme name="${name}">${button}</u-theme>`)).to.be.accessible();
    }
  });

  it('warns of what is no colour, and changes nothing', async () => {
    const theme = await mount('<u-theme accent="purpel"></u-theme>');
    expect(takeWarnings().join()).to.contain('"purpel"');
    expectColor(tokenColor(theme, '--u-focus'), '#19b6ee');
  });
});

itWithDevtools(
  'emulate media',
  'An automatic theme switches between two defined ones',
  async () => {
    defineTheme({ name: 'day', palette: { background: '#fffaf0' } });
    defineTheme({ name: 'night', palette: { background: '#100818' } });
    const theme = await mount('<u-theme name="auto" light="day" dark="night"></u-theme>');
    expectColor(tokenColor(theme, '--u-background'), '#fffaf0');
    await withMedia({ 'prefers-color-scheme': 'dark' }, () =>
      eventually(() => expectColor(tokenColor(theme, '--u-background'), '#100818')),
    );
  },
);
