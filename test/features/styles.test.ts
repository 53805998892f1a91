import { expect } from '@open-wc/testing';
import { inheritStyles } from '../../src/theming/named-styles/define-styles.js';
import { css, defineStyles, html } from '../../src/index.js';
import {
  box,
  eventually,
  focused,
  laidOut,
  mount,
  part,
  record,
  updated,
} from '../harness/support/dom.js';
import { accessibleNodes, devtools, itWithDevtools, withMedia } from '../harness/support/engine.js';
import { mouseDown, startDrag } from '../harness/support/gestures.js';
import { click, press, type } from '../harness/support/input.js';
import { animationsOf, mountRows, offsetOf } from '../harness/support/list-items.js';
import { declarations } from '../harness/support/manifest.js';
import { mountIds, opening } from '../harness/support/overlays.js';
import {
  loadScript,
  openPage,
  renderOnServer,
  script,
  stylesheet,
} from '../harness/support/page.js';
import { block, mountScroller } from '../harness/support/scrollers.js';
import { takeWarnings } from '../harness/support/warnings.js';

/** Each style of these tests marks its element with a word. */
const marking = (word) => `:host { --mark: ${word} }`;
const markOf = (element) => getComputedStyle(element).getPropertyValue('--mark').trim();
const expectMark = (element, word) => eventually(() => expect(markOf(element)).to.equal(word));

const drawing = { template: ({ localName }) => html`<button>${localName}</button>` };

defineStyles('ambiance', {
  SquaryButtonStyle: marking('light-square'),
  RoundButtonStyle: { css: marking('light-round') },
});
defineStyles('suru-dark', {
  SquaryButtonStyle: marking('dark-square'),
  CheckBoxStyle: marking('dark-check'),
});

describe('A named style', () => {
  afterEach(() => delete document.documentElement.dataset.uTheme);

  it('comes from the theme or its parent, and follows a switch', async () => {
    const { theme, square, round } = await mountIds(`<u-theme id="theme">
      <u-theme grid-unit="10"><u-button id="square" style-name="SquaryButtonStyle"></u-button></u-theme>
      <u-button id="round" style-name="RoundButtonStyle"></u-button>
    </u-theme>`);
    expect([square, round].map(markOf)).to.eql(['light-square', 'light-round']);
    theme.name = 'suru-dark';
    await updated(theme);
    expect([square, round].map(markOf)).to.eql(['dark-square', 'light-round']);
  });

  it('is the default of the element that it is named after, wherever that moves', async () => {
    const { root, dark, check } = await mountIds(
      '<u-theme id="dark" name="suru-dark"></u-theme><u-checkbox id="check"></u-checkbox>',
    );
    expect(markOf(check)).to.equal('');
    dark.append(check);
    await expectMark(check, 'dark-check');
    root.append(check);
    await expectMark(check, '');
  });

  it("follows the page's theme, through shadow roots and any number of parents", async () => {
    inheritStyles('child', 'suru-dark');
    inheritStyles('grandchild', 'child');
    const host = await mount('<div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<u-checkbox></u-checkbox>';
    await updated(host);
    document.documentElement.dataset.uTheme = 'grandchild';
    await expectMark(host.shadowRoot.firstElementChild, 'dark-check');
  });

  itWithDevtools('emulate media', 'follows the system in an automatic theme', async () => {
    const theme = await mount('<u-theme name="auto"><u-checkbox></u-checkbox></u-theme>');
    const dark = { 'prefers-color-scheme': 'dark' };
    await withMedia(dark, () => expectMark(theme.firstElementChild, 'dark-check'));
    await expectMark(theme.firstElementChild, '');
  });

  it("comes from the opener's theme in an overlay", async () => {
    const { opener, popover, check } = await mountIds(`
      <u-theme name="suru-dark"><button id="opener">Open</button></u-theme>
      <u-popover id="popover" for="opener"><u-checkbox id="check"></u-checkbox></u-popover>`);
    await opening(popover, () => click(opener));
    await expectMark(check, 'dark-check');
  });

  it('follows a slot that comes and goes in a theme', async () => {
    const host = await mount('<div><u-checkbox></u-checkbox></div>');
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<u-theme name="suru-dark"></u-theme><slot></slot>';
    const [theme] = host.shadowRoot.children;
    await laidOut(host);
    const slot = theme.appendChild(document.createElement('slot'));
    await expectMark(host.firstElementChild, 'dark-check');
    slot.remove();
    await expectMark(host.firstElementChild, '');
  });

  it('may be defined after its element', async () => {
    const page = await openPage({
      head: script,
      body: `<u-button style-name="Late"></u-button><script type="module">
        Suru.defineStyles('ambiance', { Late: '${marking('late')}' })</script>`,
    });
    await expectMark(page.document.querySelector('u-button'), 'late');
    await laidOut(page.document.body);
    expect(page.problems).to.eql([]);
  });

  it("that is unknown warns, and leaves the theme's default look", async () => {
    const theme = await mount(
      '<u-theme name="suru-dark"><u-checkbox style-name="Nope"></u-checkbox></u-theme>',
    );
    await eventually(() => expect(takeWarnings().join()).to.contain('cannot be "Nope"'));
    expect(markOf(theme.firstElementChild)).to.equal('dark-check');
  });

  it('that is malformed is refused by name', () => {
    expect(() => defineStyles('ambiance', { Bad: { template: '<b>' } })).to.throw(
      'The style "Bad" cannot be used, since its template is not a function.',
    );
    expect(() => defineStyles({ Good: marking('good') })).to.throw('needs the name of a theme');
  });
});

describe('A custom style', () => {
  it('outranks the named one, until it is cleared', async () => {
    const button = await mount('<u-button style-name="SquaryButtonStyle"></u-button>');
    const asResult = css`
      :host {
        --mark: own;
      }
    `;
    for (const style of [{ css: marking('own') }, marking('own'), asResult]) {
      button.customStyle = style;
      await expectMark(button, 'own');
      button.customStyle = undefined;
      await expectMark(button, 'light-square');
    }
    expect(button.shadowRoot.adoptedStyleSheets).to.have.length(2);
  });

  it("draws a button's visuals from its state, and leaves its focus and clicks", async () => {
    const button = await mount('<u-button text="Save" variant="positive"></u-button>');
    const control = part(button, 'control');
    const clicks = record(button, 'click');
    button.focus();
    button.customStyle = { template: ({ text }) => html`<a href="#">${text}!</a>` };
    button.text = '<b>Send</b>';
    await updated(button);
    expect(part(button, 'visuals').textContent).to.equal('<b>Send</b>!');
    expect(box(part(button, 'visuals'), button)).to.eql(box(control, button));
    expect(getComputedStyle(part(button, 'label')).opacity).to.equal('0');
    expect(focused() === control).to.equal(true);
    await press('Enter');
    await click(button);
    expect([clicks.length, location.hash]).to.eql([2, '']);

    button.href = '#';
    await updated(button);
    expect(part(button, 'visuals').parentElement.localName).to.equal('a');
    button.customStyle = null;
    await updated(button);
    expect(!!part(button, 'visuals')).to.equal(false);
    expect(getComputedStyle(part(button, 'label')).opacity).to.equal('1');
  });

  async function mountForm() {
    const form = await mount(`<form><input>
      <u-checkbox name="check">Check</u-checkbox>
      <u-switch name="switch">Switch</u-switch>
      <u-text-field name="text" aria-label="Text"></u-text-field>
      <u-slider name="level" value="1" max="5" step="1" aria-label="Level"></u-slider>
      <u-button>Done</u-button>
    </form>`);
    for (const control of form.querySelectorAll(':not(input)')) control.customStyle = drawing;
    await updated(form);
    return form;
  }

  it('leaves a form and its keys as they are', async () => {
    const form = await mountForm();
    form.firstElementChild.focus();
    await press('Tab', ' ', 'Tab', ' ', 'Tab');
    await type('hi');
    await press('Tab', 'ArrowUp');
    expect(new URLSearchParams(new FormData(form)).toString()).to.equal(
      'check=on&switch=on&text=hi&level=2',
    );
  });

  itWithDevtools('read the accessibility tree', 'adds no name and no role', async () => {
    await mountForm();
    expect((await accessibleNodes('button')).map(({ name }) => name)).to.eql(['Done']);
    expect((await accessibleNodes('checkbox')).map(({ name }) => name)).to.eql(['Check']);
  });

  it('is drawn again as a slider moves', async () => {
    const slider = await mount('<u-slider value="1" max="5" step="1"></u-slider>');
    slider.customStyle = { template: ({ value }) => value };
    slider.focus();
    await press('End');
    await eventually(() => expect(part(slider, 'visuals').textContent).to.equal('5'));
  });

  it('is drawn with the value that a script gives a slider', async () => {
    const slider = await mount('<u-slider></u-slider>');
    slider.customStyle = { template: ({ value }) => value };
    for (const value of [20, 70]) {
      slider.value = value;
      await slider.updateComplete;
      expect(part(slider, 'visuals').textContent).to.equal(`${value}`);
    }
  });

  it('leaves the outline of an invalid control', async () => {
    const form = await mount(`<form><u-checkbox required></u-checkbox>
      <u-combo-box required><u-option value="">None</u-option></u-combo-box></form>`);
    const [check, combo] = form.children;
    check.customStyle = combo.customStyle = drawing;
    form.reportValidity();
    await laidOut(form);
    expect(getComputedStyle(part(check, 'control')).boxShadow).to.contain('inset');
    expect(getComputedStyle(part(combo, 'frame'), '::after').opacity).to.equal('1');
  });

  itWithDevtools('emulate media', 'leaves a value in sight when colours are forced', async () => {
    const toggle = await mount('<u-switch checked></u-switch>');
    toggle.customStyle = drawing;
    await updated(toggle);
    const look = () => [
      getComputedStyle(part(toggle, 'thumb')).opacity,
      part(toggle, 'visuals').checkVisibility(),
    ];
    await eventually(() => expect(look()).to.eql(['0', true]));
    await withMedia({ 'forced-colors': 'active' }, () =>
      eventually(() => expect(look()).to.eql(['1', false])),
    );
  });

  itWithDevtools('collect garbage', 'lets go of CSS that is no longer used', async () => {
    const button = await mount('<u-button></u-button>');
    const references = [];
    for (const word of ['one', 'two', 'three']) {
      button.customStyle = marking(word);
      await updated(button);
      references.push(new WeakRef(button.shadowRoot.adoptedStyleSheets.at(-1)));
    }
    await eventually(async () => {
      await devtools('HeapProfiler.collectGarbage');
      expect(references.map((reference) => !!reference.deref())).to.eql([false, false, true]);
    });
  });

  it('is taken by every element, and changes the size of none', async () => {
    const tags = declarations
      .map(({ tagName }) => tagName)
      .filter((tag) => !/scrollbar|refresh/.test(tag));
    const root = await mount(
      `<div>${tags.map((tag) => `<div><${tag}></${tag}></div>`).join('')}</div>`,
    );
    const elements = [...root.children].map((cell) => cell.firstElementChild);
    const sizes = () => elements.map((element) => `${element.localName} ${box(element)}`);
    await laidOut(root);
    const before = sizes();
    for (const element of elements) element.customStyle = { ...drawing, css: marking('own') };
    await laidOut(root);
    expect(
      elements.filter((each) => markOf(each) !== 'own').map(({ localName }) => localName),
    ).to.eql([]);
    expect(sizes()).to.eql(before);
  });

  const faulty = {
    'neither CSS nor an object': 7,
    'nor an object with css and template': { color: 'red' },
    'its CSS has no rule': 'color: red',
    'its css is not text': { css: {} },
    'its rebound is not': { rebound: { easing: 'wobble' } },
    'Error: Oops': {
      css: '[part=label] { opacity: 0 }',
      template() {
        throw new Error('Oops');
      },
    },
  };
  for (const [words, style] of Object.entries(faulty)) {
    it(`warns "${words}", and keeps the default look`, async () => {
      const button = await mount('<u-button>Save</u-button>');
      button.customStyle = style;
      await updated(button);
      expect(takeWarnings().join()).to.contain(words);
      expect(getComputedStyle(part(button, 'label')).opacity).to.equal('1');
    });
  }

  it('works under a strict Content-Security-Policy', async () => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    const headers = { 'Content-Security-Policy': policy };
    const page = await openPage({ head: script, body: '<u-button></u-button>', headers });
    const button = page.document.querySelector('u-button');
    button.customStyle = { css: marking('own'), template: () => page.Suru.html`<i>Drawn</i>` };
    await expectMark(button, 'own');
    expect([part(button, 'visuals').textContent, page.problems]).to.eql(['Drawn', []]);
  });

  it('is put on after hydration', async () => {
    const markup = `<u-button custom-style="${marking('own')}">Save</u-button>`;
    const page = await openPage({ head: stylesheet, body: await renderOnServer(markup) });
    await loadScript(page, { type: 'module', src: '/test/hydrate.js' });
    await expectMark(page.document.querySelector('u-button'), 'own');
    expect(page.problems).to.eql([]);
  });
});

describe('A style with a contract', () => {
  async function pullWith(style, travel) {
    const scroller = await mountScroller(
      '',
      `<u-pull-to-refresh></u-pull-to-refresh>${block()}`,
      'u-flickable',
    );
    const pull = scroller.querySelector('u-pull-to-refresh');
    pull.customStyle = style;
    await laidOut(scroller);
    const pointer = await startDrag(await mouseDown([100, 30]), [0, 1]);
    await pointer.moveBy(0, travel, 4);
    await updated(pull);
    return pull;
  }

  it("sets a pull's threshold and default content", async () => {
    const defaultContent = ({ releaseToRefresh }) => (releaseToRefresh ? 'Let go' : 'More');
    const pull = await pullWith({ activationThreshold: 20, defaultContent }, 60);
    expect([pull.activationThreshold, part(pull, 'label').textContent]).to.eql([20, 'Let go']);
    pull.activationThreshold = 90;
    expect(pull.activationThreshold).to.equal(90);
  });

  it('leaves a pull its usual content if its own fails', async () => {
    const pull = await pullWith({ defaultContent: ({ missing }) => missing.text }, 20);
    expect(takeWarnings().join()).to.contain('defaultContent failed');
    expect(part(pull, 'label').textContent).to.contain('Pull to refresh');
  });

  it('decides when a pull counts', async () => {
    const pull = await pullWith({ releaseToRefresh: (_, distance) => distance > 10 }, 40);
    expect(pull.releaseToRefresh).to.equal(true);
  });

  it("sets a row's rebound", async () => {
    const { a } = await mountRows();
    a.customStyle = { rebound: { duration: 700, easing: 'ease-in' } };
    await laidOut(a);
    a.swiped = 'leading';
    await updated(a);
    const { transitionTimingFunction } = getComputedStyle(part(a, 'row'));
    expect(transitionTimingFunction).to.match(/^ease-in,/);
    expect(animationsOf(a).map(({ effect }) => Math.round(effect.getTiming().duration))).to.include(
      700,
    );
  });

  it('overrules where a swipe puts a row', async () => {
    const { a } = await mountRows();
    a.customStyle = { swipeOffset: (_, offset) => Math.min(offset, 10) };
    const pointer = await startDrag(await mouseDown(a), [1, 0]);
    await pointer.moveBy(40, 0, 2);
    expect(offsetOf(a)).to.equal(10);
  });
});
