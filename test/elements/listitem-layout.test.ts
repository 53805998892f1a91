import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { expectColor } from '../harness/support/color.js';
import {
  box,
  eventually,
  loadJson,
  loadUbuntuFont,
  mount,
  part,
  updated,
} from '../harness/support/dom.js';
import { expectClose } from '../harness/support/numbers.js';

const { cases } = await loadJson('/test/harness/fixtures/listitem-layout.json');
const labels = ['title', 'subtitle', 'summary'];

function slotMarkup({ progression, position, w, h, visible = true }) {
  if (progression) return '<u-progression-slot></u-progression-slot>';
  const attributes = `${position ? `slot="${position}"` : ''} ${visible ? '' : 'hidden'}`;
  return `<div ${attributes} style="width: ${w}px; height: ${h}px"></div>`;
}

function mountCase({ width, rtl, slots, ...texts }) {
  const attributes = Object.entries(texts).map(([name, text]) => `${name}-text="${text}"`);
  return mount(
    `<u-listitem-layout dir="${rtl ? 'rtl' : 'ltr'}" ${attributes.join(' ')}>
      ${slots.map(slotMarkup).join('\n')}
    </u-listitem-layout>`,
    `width: ${width}px`,
  );
}

function expectGeometry(layout, output) {
  expect(box(layout)[3], 'height').to.be.closeTo(output.height, 0.1);
  expectClose(box(part(layout, 'main'), layout), output.main, 0.6, 'main');
  for (const name of labels) {
    if (output[name]) expectClose(box(part(layout, name), layout), output[name].box, 0.6, name);
    else expect(part(layout, name), name).to.equal(null);
  }
  output.slots.forEach((expected, index) => {
    if (expected) expectClose(box(layout.children[index], layout), expected, 0.6, `slot ${index}`);
  });
}

/** Where the text of an element stands: an empty inline box rests on the baseline. */
function baseline(element) {
  const probe = element.appendChild(document.createElement('span'));
  probe.style.display = 'inline-block';
  const { top } = probe.getBoundingClientRect();
  probe.remove();
  return top;
}

describe('<u-listitem-layout>', () => {
  before(loadUbuntuFont);
  behavesLikeEveryElement(
    `
    <u-listitem-layout title-text="Inbox" subtitle-text="3 unread">
      <u-icon slot="leading" name="mail-unread"></u-icon>
      <u-progression-slot></u-progression-slot>
    </u-listitem-layout>`,
    { copies: 50 },
  );

  describe('against the toolkit', () => {
    // The toolkit drops slots beyond one leading and two trailing, where we place them all.
    const placed = cases.filter(({ output }) => !output.unplaced);

    for (const { id, input, output } of placed) {
      it(`matches ${id}`, async () => expectGeometry(await mountCase(input), output));
    }

    it('matches each case when one row is changed into it', async () => {
      const layout = await mountCase(placed.at(-1).input);
      for (const { input, output } of placed) {
        layout.parentElement.style.width = `${input.width}px`;
        layout.dir = input.rtl ? 'rtl' : 'ltr';
        for (const name of labels) layout[`${name}Text`] = input[name];
        layout.innerHTML = input.slots.map(slotMarkup).join('');
        await updated(layout);
        expectGeometry(layout, output);
      }
    });

    it('places the slots that the toolkit drops', async () => {
      const lefts = { 'excess-trailing': [604, 498, 544], 'excess-leading': [48, 16] };
      for (const [id, expected] of Object.entries(lefts)) {
        const layout = await mountCase(cases.find((entry) => entry.id === id).input);
        expect([...layout.children].map((slot) => box(slot, layout)[0])).to.eql(expected);
      }
    });
  });

  describe('labels', () => {
    const long = 'A few words that go on and on. '.repeat(9);

    it('have their own sizes and colours', async () => {
      const layout = await mountCase({
        width: 320,
        title: 'A',
        subtitle: 'B',
        summary: 'C',
        slots: [],
      });
      const styles = labels.map((name) => getComputedStyle(part(layout, name)));
      expect(styles.map(({ fontSize }) => fontSize)).to.eql(['14px', '12px', '12px']);
      ['#111111', '#5d5d5d', '#888888'].forEach((color, index) =>
        expectColor(styles[index].color, color),
      );
    });

    it('lay out alike when slotted, and go when their content does', async () => {
      const slotted = labels.map((name) => `<p slot="${name}">${long}</p>`).join('');
      const layout = await mount(
        `<u-listitem-layout>${slotted}</u-listitem-layout>`,
        'width: 320px',
      );
      expectGeometry(layout, cases.find(({ id }) => id === 'wrap-summary').output);
      layout.children[1].hidden = true;
      layout.children[2].remove();
      await updated(layout);
      expectGeometry(layout, cases.find(({ id }) => id === 'title').output);
    });

    it('leave a slotted label the size that it asks for', async () => {
      const layout = await mount(
        '<u-listitem-layout><u-label slot="title" text-size="large">A</u-label></u-listitem-layout>',
      );
      expect(getComputedStyle(layout.firstElementChild).fontSize).to.equal('20px');
    });

    it('keep an unbroken word inside the row', async () => {
      const word = 'W'.repeat(200);
      const layout = await mountCase({ width: 320, title: word, summary: word, slots: [] });
      expect([layout.scrollWidth, layout.offsetHeight]).to.eql([320, 81]);
    });

    it('are arranged afresh when a narrower row wraps the summary', async () => {
      const slots = [{ position: 'leading', w: 40, h: 40 }];
      const layout = await mountCase({ width: 600, title: 'A', summary: long.slice(0, 60), slots });
      expect(layout.offsetHeight).to.equal(56);
      layout.parentElement.style.width = '240px';
      await eventually(() => expect(layout.offsetHeight).to.equal(81));
    });
  });

  describe('a slot that asks for baselines', () => {
    const times =
      '<div override-vertical-positioning="baselines"><small>19:17</small><big>Out</big></div>';
    const markup = (height, slot = times) => `
      <u-listitem-layout title-text="Hello" subtitle-text="world">
        <div slot="leading" style="width: 48px; height: ${height}px"></div>${slot}
      </u-listitem-layout>`;
    const expectAligned = (layout, lines = layout.lastElementChild.children) =>
      expectClose(
        [...lines].map(baseline),
        [part(layout, 'title'), part(layout, 'subtitle')].map(baseline),
        1,
        'baselines',
      );

    for (const [height, rowHeight] of [
      [16, 66],
      [48, 64],
      [81, 97],
    ]) {
      it(`lines up with the labels beside a ${height} px slot`, async () => {
        const layout = await mount(markup(height));
        expectAligned(layout);
        expect(layout.offsetHeight).to.equal(rowHeight);
      });
    }

    it('follows labels that the page restyles', async () => {
      const style = '<style>.big::part(title) { font-size: 30px; line-height: 36px }</style>';
      const layout = await mount(markup(80) + style);
      layout.className = 'big';
      await eventually(() => expectAligned(layout));
    });

    it('can be a <u-captions>, and can ask later', async () => {
      const layout = await mount(
        markup(
          80,
          '<u-captions caption-style="summary" title-text="A" subtitle-text="B"></u-captions>',
        ),
      );
      const captions = layout.lastElementChild;
      captions.setAttribute('override-vertical-positioning', 'baselines');
      await updated(layout);
      expectAligned(layout, [part(captions, 'title'), part(captions, 'subtitle')]);
    });
  });
});
