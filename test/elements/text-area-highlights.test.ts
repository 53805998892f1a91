import { expect } from '@open-wc/testing';
import { box, eventually, mount, part } from '../harness/support/dom.js';
import { press } from '../harness/support/input.js';
import { mountText } from '../harness/support/text.js';
import { takeWarnings } from '../harness/support/warnings.js';

const drawn = (area, name = 'highlight') => [
  ...area.shadowRoot.querySelectorAll(`[part~=${name}]`),
];
const expectDrawn = (area, texts, name) =>
  eventually(() => expect(drawn(area, name).map((span) => span.textContent)).to.eql(texts));

describe("<u-text-area>'s highlights", () => {
  it('lie exactly over their text, however it is wrapped, styled or resized', async () => {
    const area = await mountText('style="font: 13px/19px monospace"');
    area.value = `${'A long\tline that wraps. '.repeat(4)}\n\n<b> נכון end`;
    const spans = [
      [50, 54],
      [area.length - 3, area.length],
    ];
    area.highlights = spans.map(([start, end]) => ({ start, end }));
    for (const change of [
      {},
      { style: 'width: 170px' },
      { wrapMode: 'no-wrap' },
      { horizontalAlignment: 'center', wrapMode: 'wrap' },
    ]) {
      Object.assign(area, change);
      await eventually(() =>
        spans.forEach(([start], index) => {
          const [x, y, , height] = box(drawn(area)[index], area.shadowRoot.querySelector('.marks'));
          const cursor = area.positionToRectangle(start);
          expect(x).to.be.closeTo(cursor.x, 1);
          expect(y + height / 2).to.be.closeTo(cursor.y + cursor.height / 2, 2);
        }),
      );
    }
  });

  it('move with edits, change neither the value nor the history, and go', async () => {
    const area = await mountText('value="one two"');
    area.highlights = [{ start: 4, end: 7 }];
    await expectDrawn(area, ['two']);
    area.focus();
    await press('Control+Home', 'x', 'Enter');
    await expectDrawn(area, ['two']);
    expect(area.shadowRoot.querySelector('.copy').children.length).to.equal(2);
    await press('Control+z', 'Control+z');
    expect([area.value, area.canUndo]).to.eql(['one two', false]);
    area.highlights = undefined;
    await expectDrawn(area, []);
    expect(getComputedStyle(part(area, 'control')).webkitTextFillColor).not.to.equal(
      'rgba(0, 0, 0, 0)',
    );
  });

  it("come from a function after each edit, in the page's colours, and redraw only the line that changed", async () => {
    await mount('<style>u-text-area::part(highlight-number) { color: rgb(1, 2, 3) }</style>');
    const area = await mountText('value="a 1\nb"');
    area.highlights = (text) =>
      Array.from(text.matchAll(/\d+/g), ({ index, 0: found }) => ({
        start: index,
        end: index + found.length,
        name: 'number',
      }));
    await expectDrawn(area, ['1'], 'highlight-number');
    const [first] = drawn(area, 'highlight-number');
    area.focus();
    await press('Control+End', '4', '2');
    await expectDrawn(area, ['1', '42'], 'highlight-number');
    expect([first.isConnected, getComputedStyle(first).webkitTextFillColor]).to.eql([
      true,
      'rgb(1, 2, 3)',
    ]);
  });

  it('leave the text in sight when they are bad', async () => {
    const area = await mountText('value="one"');
    for (const highlights of [[[0, 1]], () => JSON.parse('{')]) {
      area.highlights = highlights;
      await eventually(() => expect(takeWarnings().length).to.equal(1));
      expect(getComputedStyle(part(area, 'control')).webkitTextFillColor).not.to.equal(
        'rgba(0, 0, 0, 0)',
      );
    }
  });
});
