import { expect } from '@open-wc/testing';
import { box, eventually, laidOut, record } from '../../harness/support/dom.js';
import { isFirefoxBefore, itIfBrowserHas } from '../../harness/support/engine.js';
import { mouseDown, startDrag, wheel } from '../../harness/support/gestures.js';
import { click, press } from '../../harness/support/input.js';
import { offsetOf } from '../../harness/support/list-items.js';
import { mountList, rested } from '../../harness/support/lists.js';

const words = 'Row {{index}} has words';
const plainRow = `<div style="padding: 16px">${words}</div>`;
const listItem = `<u-listitem leading-actions="erase"><u-listitem-layout title-text="${words}"></u-listitem-layout></u-listitem>`;

const listOf = (row, attributes) =>
  mountList(
    { model: 1000 },
    attributes,
    `<u-action id="erase" text="Delete"></u-action><template>${row}</template>`,
  );

async function dragFromRow(list, index, [x, y]) {
  const { left, top, height } = list.itemAtIndex(index).getBoundingClientRect();
  const mouse = await mouseDown([left + 17, top + height / 2]);
  await mouse.moveBy(x, y, 4);
  await mouse.letGo();
}

describe('a mouse in a list view with select-by-mouse', () => {
  afterEach(() => getSelection().removeAllRanges());

  for (const [name, row] of [
    ['plain rows', plainRow],
    ['list items', listItem],
  ]) {
    it(`selects the text of ${name}, and still activates them with a click`, async () => {
      const list = await listOf(row, 'select-by-mouse');
      const clicks = record(list, 'u-activated');
      await dragFromRow(list, 1, [200, 0]);
      expect(String(getSelection())).to.include('Row 1 has words');
      expect(clicks).to.have.length(0);
      if (row === listItem) expect(offsetOf(list.itemAtIndex(1))).to.equal(0);

      await click(list.itemAtIndex(5));
      expect(clicks.map(({ detail }) => detail.index)).to.eql([5]);
    });
  }

  it('keeps selected text that scrolls out of view', async () => {
    const list = await listOf(plainRow, 'select-by-mouse');
    await dragFromRow(list, 0, [200, 150]);
    const selected = String(getSelection());
    for (const contentY of [2000, 0]) {
      list.contentY = contentY;
      await rested(list);
    }
    expect([String(getSelection()), selected.includes('Row 2')]).to.eql([selected, true]);
  });

  const title = 'copies the text of several list items';
  itIfBrowserHas('selection across shadow roots', !isFirefoxBefore(129), title, async () => {
    const list = await listOf(listItem, 'select-by-mouse');
    const field = list.parentElement.appendChild(document.createElement('textarea'));
    await dragFromRow(list, 1, [200, 112]);
    await press('Control+c');
    await click(field);
    await press('Control+v');
    await eventually(() =>
      expect(field.value).to.match(/Row 1 has words\s+Row 2 has words\s+Row 3/),
    );
  });

  it('selects across rows, and drags again once the setting is off', async () => {
    const list = await listOf(plainRow, 'select-by-mouse');
    await dragFromRow(list, 4, [0, -100]);
    expect(String(getSelection())).to.match(/Row 2 has words\s+Row 3 has words/);
    expect(list.contentY).to.equal(0);

    getSelection().removeAllRanges();
    list.selectByMouse = false;
    await laidOut(list);
    await dragFromRow(list, 4, [0, -100]);
    expect(String(getSelection())).to.equal('');
    expect(list.contentY).to.be.above(40);
  });
});

describe('rows that are wider than their list view', () => {
  const wideRow = '<div style="width: 900px; height: 40px"></div>';

  it('are cut by default', async () => {
    const list = await listOf(wideRow);
    expect(list.scrollWidth).to.equal(300);
  });

  for (const [name, row, attributes] of [
    ['of their own width', wideRow, ''],
    ['of the content-width', listItem, 'content-width="900"'],
  ]) {
    it(`scroll sideways with flickable-direction="both", ${name}`, async () => {
      const list = await listOf(row, `flickable-direction="both" ${attributes}`);
      // Firefox 128 scrolls by one view at most for each turn.
      for (let turn = 0; turn < 3; turn++) await wheel(list, { deltaX: 250 });
      await eventually(() => expect(list.contentX).to.equal(600));
      await rested(list);
      await click(list);
      await press('End');
      const [left, , width] = box(list.itemAtIndex(999), list);
      expect([left, width]).to.eql([-600, 900]);
    });
  }

  it('are dragged across a horizontal list, if they are taller', async () => {
    const list = await listOf(
      '<div style="width: 40px; height: 900px"></div>',
      'orientation="horizontal" flickable-direction="both"',
    );
    const mouse = await startDrag(await mouseDown(list), [0, -1]);
    await mouse.moveBy(0, -100, 2);
    await mouse.letGo();
    expect([list.contentY, list.scrollHeight]).to.eql([100, 900]);
  });
});
