import { expect } from '@open-wc/testing';
import { readFileName } from '../../src/elements/skin/file-names.js';
import { bandEdges } from '../../src/elements/skin/nine-patch.js';
import { decodeImage } from '../../src/elements/skin/skin-image.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { channels, contrastRatio, expectColor, tokenColor } from '../harness/support/color.js';
import { box, eventually, laidOut, mount, part, record, updated } from '../harness/support/dom.js';
import { devtools, itWithDevtools, withMedia } from '../harness/support/engine.js';
import { openExample } from '../harness/support/examples.js';
import { hover, mouseDown } from '../harness/support/gestures.js';
import { centerOf, click, press, whilePressing } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import { opening } from '../harness/support/overlays.js';
import { unbridged as foreignSite } from '../harness/support/sites.js';
import {
  filled,
  inksIn,
  mountSkin,
  pictures,
  png,
  serveSkin,
  shown,
} from '../harness/support/skins.js';
import { takeWarnings } from '../harness/support/warnings.js';

const plain = 'button-background.9.png';
const button = '<u-button id="button">Go</u-button>';
const away = [700, 500];

const expectShown = (element, inks) => eventually(() => expect(shown(element)).to.equal(inks));
const colorOf = (node) => getComputedStyle(node).color;

describe('<u-skin>', () => {
  const errors = [];
  const logError = console.error;
  before(() => (console.error = (message) => errors.push(message)));
  after(() => (console.error = logError));
  afterEach(function () {
    if (errors.length > 0)
      this.test.error(new Error(`unexpected errors: ${errors.splice(0).join()}`));
  });

  behavesLikeEveryElement(
    '<u-skin src="/test/harness/fixtures/skin.json"><u-label>Tea</u-label></u-skin>',
    // `files` changes what `src` means, so no sample of one suits the other.
    { values: { src: '/test/harness/fixtures/skin.json?again' }, except: ['files'] },
  );

  describe('reading a nine-patch', () => {
    const decode = (bytes) => decodeImage(readFileName(plain), new Uint8Array(bytes).buffer);
    const guidesOf = ({ bands, padding, inset }) => ({
      bands: bands.map(({ length, stretches }) => (stretches ? '#' : '.').repeat(length)).join(''),
      padding,
      inset,
    });

    // One drawing, saved by GraphicsMagick, OptiPNG and pngquant. The grey one has no red marks.
    const savedAs = [
      'palette',
      'white-border',
      'grey-alpha',
      '16-bit',
      'interlaced',
      'adobe-rgb',
      'near-black',
    ];
    for (const form of savedAs) {
      it(`finds the guides in a ${form} file`, async () => {
        const response = await fetch(`/test/harness/fixtures/nine-patches/${form}.png`);
        const { x, y } = await decode(await response.arrayBuffer());
        const hasRed = form !== 'grey-alpha';
        expect([guidesOf(x), guidesOf(y)]).to.eql([
          { bands: '.#..##..', padding: hasRed ? [1, 1] : [2, 3], inset: hasRed ? [1, 2] : [0, 0] },
          { bands: '.#..', padding: hasRed ? [0, 2] : [1, 2], inset: hasRed ? [1, 0] : [0, 0] },
        ]);
      });
    }

    it('ignores the corners, and a shadow that spills onto the border', async () => {
      const { x, y } = await decode(png('g~#~g ~bbb~ g~~~g'));
      expect([guidesOf(x).bands, guidesOf(y).bands, x.padding]).to.eql(['.#.', '#', undefined]);
    });

    it('shrinks the fixed bands when there is no room for them', async () => {
      const { x } = await decode(png('.....#... .bbbbbbb. .........'));
      expect([bandEdges(x, 3, 1), bandEdges(x, 20, 2)]).to.eql([
        [0, 2, 2, 3],
        [0, 8, 16, 20],
      ]);
    });

    it('lengthens each stretch mark alike at any scale, and shortens none to nothing', async () => {
      const { x } = await decode(png('.#.####.##. .bbbbbbbbb. ...........'));
      expect([bandEdges(x, 39, 1), bandEdges(x, 48, 2), bandEdges(x, 11, 2)]).to.eql([
        [0, 11, 12, 26, 27, 39],
        [0, 12, 14, 32, 34, 48],
        [0, 1, 3, 7, 9, 11],
      ]);
    });
  });

  describe('drawing', () => {
    it('shares the room among several stretch marks a side, with sharp edges', async () => {
      const { button } = await mountSkin(
        {
          [plain]: `
          ..#.###..
          .gbycccm.
          #bwwwwww.
          .ywwwwww.
          #cwwwwww.
          .mwwwwww.
          .........`,
        },
        '<u-button id="button" style="width: 83px; height: 43px">Go</u-button>',
      );
      const [canvas] = pictures(button);
      const across = () => inksIn(canvas, 0, 0, canvas.width, 1);
      expect(across()).to.equal(`g${'b'.repeat(39)}y${'c'.repeat(41)}m`);
      expect(inksIn(canvas, 0, 0, 1, canvas.height)).to.equal(
        `g${'b'.repeat(20)}y${'c'.repeat(20)}m`,
      );

      button.style.width = '123px';
      await eventually(() => expect(across()).to.equal(`g${'b'.repeat(59)}y${'c'.repeat(61)}m`));
    });

    const inset = `
      ....#.....
      .bbbbbbbbr
      .bbbbbbbb.
      #bbbbbbbb#
      .bbbbbbbb.
      .bbbbbbbb.
      .rr.#..rr.`;
    const paddingOf = (node) => getComputedStyle(node).padding;

    it('pads the content, and draws the insets outside the control, by the grid unit', async () => {
      const {
        root,
        theme,
        button: go,
      } = await mountSkin({ [plain]: inset }, `<u-theme id="theme">${button}</u-theme>`);
      for (const scale of [1, 2]) {
        theme.gridUnit = 8 * scale;
        await laidOut(root);
        const [, , width, height] = box(go);
        expect(paddingOf(part(go, 'control'))).to.equal(
          [1, 2, 2, 1].map((pixels) => `${pixels * scale}px`).join(' '),
        );
        expectClose(
          box(pictures(go)[0], go),
          [-2 * scale, -scale, width + 4 * scale, height + scale],
          0.1,
        );
      }
    });

    it('lights a halo that moves nothing, scrolls nothing and takes no click', async () => {
      const halo = `
        ..........#..........
        .ggggggggggggggggggg.
        .rrrrrrrrr.rrrrrrrrr.`;
      const { button: go, around } = await mountSkin(
        { [plain]: filled('b'), 'button-background-checked.9.png': halo },
        '<div id="around" style="width: fit-content; overflow: auto"><u-button id="button" checkable>Go</u-button></div>',
      );
      const before = box(go, document.body);
      await click(go);
      await expectShown(go, 'g');
      expect(box(go, document.body)).to.eql(before);
      expect(around.scrollWidth).to.equal(around.clientWidth);
      around.style.overflow = 'visible';
      const [x, y] = centerOf(go);
      await click([x + before[2] / 2 + 5, y]);
      expect(go.checked).to.equal(true);
    });

    it('skins each kind of control, and gives each its look back', async () => {
      const controls = {
        '<u-button>Go</u-button>': ['button-background'],
        '<u-checkbox></u-checkbox>': ['checkbox-indicator'],
        '<u-radio></u-radio>': ['radiobutton-indicator'],
        '<u-switch></u-switch>': ['switch-handle', 'switch-indicator'],
        '<u-slider value="50"></u-slider>': [
          'slider-background-horizontal',
          'slider-progress',
          'slider-handle',
        ],
        '<u-progress-bar value="0.5"></u-progress-bar>': [
          'progressbar-background',
          'progressbar-progress',
        ],
        '<u-text-field></u-text-field>': ['textfield-background'],
        '<u-text-area></u-text-area>': ['textarea-background'],
        '<u-combo-box></u-combo-box>': ['combobox-background', 'combobox-indicator'],
        '<u-listitem></u-listitem>': ['itemdelegate-background'],
        '<u-menu-item>Cut</u-menu-item>': ['menuitem-background'],
        '<u-tab>One</u-tab>': ['tabbutton-background'],
        '<u-scrollbar size="0.5"></u-scrollbar>': ['scrollbar-handle'],
        '<u-page style="height: 9px"></u-page>': ['page-background'],
      };
      const files = Object.values(controls).flatMap((subjects) =>
        subjects.map((subject, index) => [`${subject}.9.png`, filled('bcg'[index])]),
      );
      const markup = Object.keys(controls).join('');
      const { skin } = await mountSkin(Object.fromEntries(files), markup);
      const drawn = () => [...skin.children].map((control) => [...shown(control)].sort().join(''));
      expect(drawn()).to.eql(Object.values(controls).map(({ length }) => 'bcg'.slice(0, length)));

      skin.src = '';
      const bare = await mount(`<u-skin>${markup}</u-skin>`, 'padding: 20px');
      await laidOut(skin);
      const sizes = ({ children }) => [...children].map((control) => box(control));
      expect([skin.status, drawn().join(''), sizes(skin)]).to.eql(['empty', '', sizes(bare)]);
    });

    it('takes the image for a state that a control is usually in, if there is no other', async () => {
      const { skin, bar, idle, dialog } = await mountSkin(
        {
          'scrollbar-handle-interactive.png': 'b',
          'scrollbar-handle-interactive-pressed.png': 'g',
          'dialog-background-modal.png': 'c',
        },
        `<u-scrollbar id="bar" size="0.5" policy="always-on" style="height: 200px"></u-scrollbar>
        <u-scrollbar id="idle" size="0.5" interactive="false"></u-scrollbar>
        <u-dialog id="dialog" aria-label="Question"></u-dialog>`,
      );
      expect([skin.status, shown(bar), shown(idle)]).to.eql(['ready', 'b', 'b']);
      await whilePressing(part(bar, 'thumb'), () => expectShown(bar, 'g'));
      await opening(dialog, () => void dialog.show());
      await expectShown(dialog, 'c');
    });

    it("keeps a scrollbar's or menu item's own look while no image matches", async () => {
      const { upright, level, checked, unchecked } = await mountSkin(
        { 'scrollbar-handle-vertical.png': 'b', 'menuitem-background-checked.png': 'g' },
        `<u-scrollbar id="upright" size="0.5"></u-scrollbar>
        <u-scrollbar id="level" size="0.5" orientation="horizontal"></u-scrollbar>
        <u-menu-item id="checked" checkable checked>Bold</u-menu-item>
        <u-menu-item id="unchecked" checkable>Italic</u-menu-item>`,
      );
      expect([upright, level, checked, unchecked].map(shown)).to.eql(['b', '', 'g', '']);
      const isPainted = (bar) =>
        channels(getComputedStyle(part(bar, 'thumb')).backgroundColor)[3] > 0;
      expect([upright, level].map(isPainted)).to.eql([false, true]);
    });

    it('skins overlays that were closed while it loaded', async () => {
      const {
        dialog,
        popover,
        drawer,
        button: inner,
      } = await mountSkin(
        {
          [plain]: filled('y'),
          'popup-background.9.png': filled('w'),
          'dialog-background.9.png': filled('c'),
          ...Object.fromEntries(
            ['left', 'right', 'top', 'bottom'].map((edge) => [
              `drawer-background-${edge}.9.png`,
              filled(edge === 'right' ? 'g' : 'b'),
            ]),
          ),
        },
        `<u-popover id="popover">Hello</u-popover><u-drawer id="drawer" edge="trailing"></u-drawer>
        <u-dialog id="dialog">${button}</u-dialog>`,
      );
      for (const [overlay, ink] of [
        [popover, 'w'],
        [drawer, 'g'],
        [dialog, 'c'],
      ]) {
        await opening(overlay);
        await expectShown(overlay, ink);
      }
      await expectShown(inner, 'y');
    });

    it('follows controls that come and go, and yields to an inner skin or a custom style', async () => {
      const inner = await serveSkin({ [plain]: filled('g') });
      const {
        root,
        skin,
        nested,
        button: go,
      } = await mountSkin(
        { [plain]: filled('b') },
        `<u-skin id="nested" src="${inner}">${button}</u-skin>`,
      );
      for (const [parent, ink] of [
        [nested, 'g'],
        [root, ''],
        [skin, 'b'],
      ]) {
        parent.append(go);
        await expectShown(go, ink);
      }
      go.customStyle = ':host { opacity: 1 }';
      await expectShown(go, '');
    });

    it("keeps a slider's handle under the pointer", async () => {
      const { slider } = await mountSkin(
        { 'slider-handle.png': `${'b'.repeat(40)} `.repeat(20) },
        '<u-slider id="slider" style="width: 240px" value="0"></u-slider>',
      );
      const [handle] = pictures(slider);
      const [x, y] = centerOf(handle);
      await click([x + 180, y]);
      await eventually(() => expectClose(centerOf(handle), [x + 180, y], 2));
      expect(slider.value).to.equal(90);
    });

    itWithDevtools('emulate media', 'gives way to forced colours', async () => {
      const {
        skin,
        slider,
        button: go,
      } = await mountSkin(
        { [plain]: filled('b'), 'applicationwindow-background.png': 'y', 'slider-handle.png': 'g' },
        `${button}<u-slider id="slider"></u-slider>`,
      );
      expect(shown(skin) + shown(go)).to.equal('yb');
      await withMedia({ 'forced-colors': 'active' }, async () => {
        expect(shown(skin) + shown(go)).to.equal('');
        expect(getComputedStyle(part(slider, 'visuals')).display).to.equal('none');
        await eventually(() => expect(channels(colorOf(part(go, 'label')))[3]).to.equal(255));
      });
    });

    itWithDevtools('collect garbage', 'lets go of a removed control', async () => {
      const { skin } = await mountSkin(
        { [plain]: filled('b') },
        '<u-button>Go</u-button>'.repeat(10),
      );
      const references = [...skin.children].map((control) => new WeakRef(pictures(control)[0]));
      skin.replaceChildren();
      await eventually(async () => {
        await devtools('HeapProfiler.collectGarbage');
        expect(references.filter((reference) => reference.deref()).length).to.equal(0);
      });
    });
  });

  describe('states', () => {
    beforeEach(() => hover(away));
    const named = (subject, inks) =>
      Object.fromEntries(
        Object.entries(inks).map(([states, ink]) => [`${subject}${states}.9.png`, filled(ink)]),
      );

    it('shows the image that best matches', async () => {
      const { button: go, first } = await mountSkin(
        named('button-background', {
          '': 'w',
          '-hovered': 'y',
          '-pressed': 'b',
          '-checked': 'g',
          '-focused-checked': 'c',
          '-disabled': 'm',
        }),
        '<input id="first"><u-button id="button" checkable>Go</u-button>',
      );
      expect(shown(go)).to.equal('w');
      await hover(go);
      await expectShown(go, 'y');
      await whilePressing(go, () => expectShown(go, 'b'));
      await expectShown(go, 'g');
      first.focus();
      await press('Tab');
      await expectShown(go, 'c');
      await press(' ');
      await hover(away);
      await expectShown(go, 'w');
      Object.assign(go, { checked: true, disabled: true });
      await expectShown(go, 'm');
    });

    it('fades the usual image of a disabled control, which no pointer changes', async () => {
      const { button: go } = await mountSkin(
        named('button-background', { '': 'w', '-hovered': 'y', '-pressed': 'b' }),
        '<u-button id="button" disabled>Go</u-button>',
      );
      await mouseDown(go);
      await laidOut(go);
      expect([shown(go), getComputedStyle(pictures(go)[0]).opacity]).to.eql(['w', '0.5']);
    });

    it('marks a check box whose image does not show its value, and keeps it in its form', async () => {
      const { form, tick } = await mountSkin(
        named('checkbox-indicator', { '': 'w', '-checked': 'g' }),
        '<form id="form"><u-checkbox id="tick" name="milk" indeterminate>Milk</u-checkbox></form>',
      );
      const look = () => [
        shown(tick),
        getComputedStyle(tick.shadowRoot.querySelector('svg')).opacity,
      ];
      await eventually(() => expect(look()).to.eql(['w', '1']));
      await click(tick);
      await eventually(() => expect(look()).to.eql(['g', '0']));
      expect([...new FormData(form)]).to.eql([['milk', 'on']]);
    });
  });

  describe('text', () => {
    it('is black or white by the image under it, or --u-skin-text', async () => {
      const { skin, light, dark } = await mountSkin(
        { [plain]: filled('y'), 'button-background-highlighted.9.png': filled('b') },
        '<u-button id="light">Go</u-button><u-button id="dark" variant="positive">Go</u-button>',
      );
      const labelColor = (control) => colorOf(part(control, 'label'));
      await eventually(() => {
        expect(contrastRatio(labelColor(light), '#ffff00', '#ffffff')).to.be.above(7);
        expect(contrastRatio(labelColor(dark), '#0000ff', '#ffffff')).to.be.above(7);
      });
      skin.style.setProperty('--u-skin-text', '#123456');
      await eventually(() => expectColor(labelColor(dark), '#123456'));
    });

    it('takes the palette that suits a window or a panel, unless its theme suits it', async () => {
      const src = await serveSkin({
        'applicationwindow-background.png': 'w',
        'popup-background.png': '#',
      });
      const theme = await mount(`<u-theme name="suru-dark" style="--u-normal-activity: #123456">
        <u-skin src="${src}"><p>Page</p><u-popover><p>Panel</p></u-popover></u-skin></u-theme>`);
      const [onWindow, onPanel] = theme.querySelectorAll('p');
      await opening(onPanel.parentElement);
      for (const name of ['suru-dark', 'ambiance']) {
        theme.name = name;
        await updated(theme);
        expect(contrastRatio(colorOf(onWindow), '#ffffff', '#ffffff'), name).to.be.above(7);
        expect(contrastRatio(colorOf(onPanel), '#000000', '#000000'), name).to.be.above(7);
        expectColor(tokenColor(onPanel, '--u-background'), '#111111', name);
      }
      expectColor(tokenColor(onWindow, '--u-activity'), '#123456');
    });
  });

  describe('loading', () => {
    /** Loads a skin, and gives what it reported, which the console must have too. */
    async function load(source) {
      const skin = await mount(`<u-skin>${button}</u-skin>`);
      const events = record(skin, 'u-skin-error', 'u-skin-loaded');
      await laidOut(Object.assign(skin, source));
      const faults = events.map(({ detail }) => detail).filter(Boolean);
      expect(errors.splice(0)).to.eql(
        faults.map(({ file, cause }) => `<u-skin>: ${file} cannot be used: ${cause}.`),
      );
      expect(events.length - faults.length, 'u-skin-loaded').to.equal(
        skin.status === 'ready' ? 1 : 0,
      );
      return { status: skin.status, faults, ink: shown(skin.firstElementChild) };
    }

    it('takes the names from its files attribute', async () => {
      const src = (await serveSkin({ [plain]: filled('b') })).replace('/skin.json', '');
      for (const files of [`notes.txt,\n ${plain}`, JSON.stringify([plain])]) {
        expect(await load({ src, files })).to.eql({ status: 'ready', faults: [], ink: 'b' });
      }
    });

    it('loads from another origin that allows it, and names CORS for one that does not', async () => {
      const files = { [plain]: filled('b') };
      const src = await serveSkin(files, foreignSite, { 'Access-Control-Allow-Origin': '*' });
      expect(await load({ src })).to.eql({ status: 'ready', faults: [], ink: 'b' });

      const closed = new URL('.', await serveSkin(files, foreignSite)).href;
      const { status, faults } = await load({ src: closed, files: plain });
      expect([status, faults[0].file]).to.eql(['error', plain]);
      expect(faults[0].cause).to.contain('CORS');
    });

    it('names each malformed image and the cause, and uses the rest', async () => {
      const whole = png(filled('g'));
      const bytesOf = (text) => [...text].map((letter) => letter.charCodeAt(0));
      const headerEnd = 33;
      const malformed = {
        pressed: ['bbb bbb bbb', 'border pixel at 1, 0 is #0000ffff'],
        checked: ['bb bb', '2 by 2, too small'],
        checkable: ['.r. .b. ...', 'top border has red'],
        focused: ['..... .bbb. ..r..', 'red mark on its bottom border does not start at a corner'],
        highlighted: ['... .br ...', 'right border is all red'],
        negative: [
          ['#.', '.b', '..'].map((pair) => `.${pair.repeat(17)}.`).join(' '),
          'more than 16 stretch marks',
        ],
        flat: [bytesOf('<!doctype html>'), 'not a PNG image'],
        mirrored: [whole.slice(0, -20), 'cut short'],
        hovered: [whole.with(24, 7), 'damaged'],
        disabled: [
          whole.toSpliced(headerEnd, 0, ...bytesOf('\0\0\0\0npTc\0\0\0\0')),
          'compiled for Android',
        ],
        'flat-pressed': [null, 'answered 404'],
      };
      const fileFor = (state) => `button-background-${state}.9.png`;
      const files = Object.entries(malformed).map(([state, [content]]) => [
        fileFor(state),
        content,
      ]);
      const src = await serveSkin({ [plain]: filled('b'), ...Object.fromEntries(files) });
      const { status, faults, ink } = await load({ src });
      expect([status, ink, faults.length]).to.eql(['ready', 'b', files.length]);
      for (const [state, [, cause]] of Object.entries(malformed)) {
        expect(faults.find(({ file }) => file === fileFor(state)).cause).to.contain(cause);
      }
    });

    it('falls back on another version of a broken image', async () => {
      const src = await serveSkin({ [plain]: 'bb', 'button-background@2x.9.png': filled('g') });
      const { faults, ink } = await load({ src });
      expect([faults.map(({ file }) => file), ink]).to.eql([[plain], 'g']);
    });

    it('names a list that it cannot use, and the cause', async () => {
      const lists = { '["a.png",]': 'not JSON', '{}': 'not an array', '["a.svg"]': 'lists no PNG' };
      for (const [list, cause] of Object.entries(lists)) {
        const src = await serveSkin({ 'skin.json': [...new TextEncoder().encode(list)] });
        const { status, faults } = await load({ src });
        expect([status, faults[0].file]).to.eql(['error', src]);
        expect(faults[0].cause).to.contain(cause);
      }
    });

    it('warns of names that it does not know, and of states with no usual image', async () => {
      const names = [
        'buton-background.png',
        'button-background-presed.png',
        'button-background-pressed.png',
      ];
      const src = await serveSkin(Object.fromEntries(names.map((name) => [name, 'b'])));
      expect(await load({ src })).to.eql({ status: 'error', faults: [], ink: '' });
      const [unknown, incomplete] = takeWarnings();
      expect(unknown).to.contain(`${names[0]}, ${names[1]}.`);
      expect(incomplete).to.contain('without button-background.9.png');
    });

    it('keeps its images until the next ones load, and wears only the last asked for', async () => {
      const [green, yellow] = [
        await serveSkin({ [plain]: filled('g') }),
        await serveSkin({ [plain]: filled('y') }),
      ];
      const { skin, button: go } = await mountSkin({ [plain]: filled('b') }, button);
      const loads = record(skin, 'u-skin-loaded');
      skin.src = green;
      const overtaken = skin.updateComplete;
      await new Promise(queueMicrotask);
      expect([skin.status, shown(go)]).to.eql(['loading', 'b']);
      skin.src = yellow;
      await Promise.all([overtaken, laidOut(skin)]);
      expect([shown(go), loads.length]).to.eql(['y', 1]);
    });
  });

  it('dresses examples/skin.html', async () => {
    const { byId } = await openExample('skin', 700);
    await eventually(() => expect(pictures(byId('order')).length).to.equal(1));
    expect([byId('skin').status, byId('problem').textContent]).to.eql(['ready', '']);
    await click(byId('skinned'));
    await eventually(() => expect(byId('skin').status).to.equal('empty'));
    expect(pictures(byId('order')).length).to.equal(0);
  });

  it('has examples/skin.html follow the controls that the browser restored', async () => {
    const { page, byId } = await openExample('skin', 700);
    byId('skinned').checked = false;
    byId('strength').value = 20;
    page.dispatchEvent(new Event('pageshow'));
    expect([byId('skin').src, byId('brewed').value]).to.eql(['', 0.2]);
  });
});
