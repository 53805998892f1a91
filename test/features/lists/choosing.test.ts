import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { paletteColor } from '../../../src/index.js';
import { expectColor } from '../../harness/support/color.js';
import { eventually, focused, laidOut, part, record, updated } from '../../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../../harness/support/engine.js';
import { mouseDown, startDrag } from '../../harness/support/gestures.js';
import { centerOf, click, press, type } from '../../harness/support/input.js';
import {
  bottomOf,
  idsInView,
  messages,
  mountList,
  rested,
  rowsOf,
  rowWith,
  topOf,
  viewSize,
} from '../../harness/support/lists.js';
import { takeWarnings } from '../../harness/support/warnings.js';

const evenRows = rowsOf(() => 40);
const listOf = (count, attributes, content) =>
  mountList({ model: messages(count), delegate: evenRows }, attributes, content);
const focusedId = () => Number((focused().querySelector('[data-id]') ?? focused()).dataset.id);
const details = (events) => events.map(({ detail }) => detail);

async function clickWith(modifier, element) {
  await sendKeys({ down: modifier });
  await click(element);
  await sendKeys({ up: modifier });
}

describe("a list view's current row", () => {
  it('follows the keys, and stays in view', async () => {
    const list = await listOf(10_000);
    const changes = record(list, 'u-current-changed');
    list.focus();
    const steps = { ArrowDown: 1, PageDown: 10, End: 9999, ArrowUp: 9998, PageUp: 9989, Home: 0 };
    for (const [key, index] of Object.entries(steps)) {
      await press(key);
      expect([list.currentIndex, focusedId()], key).to.eql([index, index]);
      expect(topOf(list, index)).to.be.within(-0.5, viewSize - 39.5);
    }
    expect(details(changes).map(({ item }) => item.id)).to.eql([0, ...Object.values(steps)]);
  });

  it('follows the arrows along a horizontal list in right-to-left text', async () => {
    const list = await listOf(100, 'orientation="horizontal" dir="rtl"');
    list.focus();
    await press('ArrowLeft', 'ArrowLeft', 'ArrowRight');
    expect(list.currentIndex).to.equal(1);
  });

  it('has rows in view after the text direction changes around a horizontal list', async () => {
    const delegate = rowsOf(() => 40, 'width');
    const list = await mountList({ model: 1000, delegate }, 'orientation="horizontal"');
    list.scrollLeft = 20_000;
    await rested(list);
    list.parentElement.dir = 'rtl';
    await eventually(() => {
      const row = document.elementFromPoint(...centerOf(list));
      expect(row.matches('[data-id]')).to.equal(true);
    });
  });

  it('goes from row 3 to row 4 after a scroll of 1,000 rows', async () => {
    const list = await listOf(10_000);
    await click(rowWith(list, 3));
    list.scrollTop += 40_000;
    await rested(list);
    expect([focusedId(), idsInView(list)[0]]).to.eql([3, 1000]);
    await press('ArrowDown');
    expect([focusedId(), topOf(list, 4)]).to.eql([4, 0]);
  });

  for (const keyed of [true, false]) {
    it(`does so among a framework's rows, ${keyed ? 'keyed' : 'reused in place'}`, async () => {
      const list = await mountList();
      list.addEventListener('u-range-changed', ({ detail: { start, end } }) => {
        const row = ({ id }) =>
          html`<div data-id=${id} data-index=${id} style="height: 40px"></div>`;
        const items = messages(end - start, start);
        setTimeout(() =>
          render(
            repeat(items, ({ id }, at) => (keyed ? id : at), row),
            list,
          ),
        );
      });
      list.model = 10_000;
      await click(await eventually(() => (topOf(list, 3), rowWith(list, 3))));
      list.scrollTop += 40_000;
      await rested(list);
      expect(list.currentIndex).to.equal(3);
      await press('ArrowDown');
      await eventually(() => expect([focusedId(), topOf(list, 4)]).to.eql([4, 0]));
    });
  }

  it('keeps the focus, and what was typed, in a field that is scrolled away', async () => {
    const list = await mountList({
      model: 10_000,
      delegate: (index) => html`<div data-id=${index}><input aria-label="Note" /></div>`,
    });
    const field = rowWith(list, 3).firstElementChild;
    await click(field);
    await type('a');
    list.positionViewAtIndex(5000);
    await type('b');
    await press('ArrowDown');
    expect([field.value, focused() === field]).to.eql(['ab', true]);
    expect(idsInView(list)).to.include(3);
  });

  it('stays with its item, and passes to the next when that is removed', async () => {
    const list = await listOf(100);
    await click(rowWith(list, 3));
    list.model = list.model.toReversed().slice(90);
    await updated(list);
    expect([list.currentIndex, focusedId()]).to.eql([6, 3]);
    list.model = list.model.toSpliced(6, 1);
    await updated(list);
    expect([list.currentIndex, focusedId()]).to.eql([6, 2]);
  });

  it('comes into view when it is set, before or after the model, and takes no focus', async () => {
    const list = await mountList({ currentIndex: 500, delegate: evenRows });
    list.model = messages(1000);
    await laidOut(list);
    expect(bottomOf(list, 500)).to.be.closeTo(viewSize, 1);
    list.currentIndex = 7;
    list.model = messages(1000);
    expect([list.currentItem.textContent.trim(), focused()]).to.eql(['Row 7', document.body]);
  });

  it('is where Tab comes back to, in one stop', async () => {
    const list = await listOf(1000);
    list.insertAdjacentHTML('afterend', '<input>');
    await click(rowWith(list, 3));
    await press('Tab');
    expect(focused().localName).to.equal('input');
    await press('Shift+Tab');
    expect(focusedId()).to.equal(3);
  });

  it('has the focused, selected and selected-disabled backgrounds', async () => {
    const list = await listOf(100);
    const expectBackground = (set) =>
      eventually(() =>
        expectColor(
          getComputedStyle(list.currentItem).backgroundColor,
          paletteColor('ambiance', 'normal', set, 'background'),
        ),
      );
    await click(rowWith(list, 3));
    await expectBackground('focused');
    await click([500, 500]);
    await expectBackground('selected');
    list.disabled = true;
    await expectBackground('selectedDisabled');
  });

  it('is activated by a click or Enter, but not by its buttons or a drag', async () => {
    const list = await mountList({
      model: messages(100),
      delegate: ({ id }) => html`<div data-id=${id} style="height: 40px"><button>Go</button></div>`,
    });
    const activations = record(list, 'u-activated');
    await click(rowWith(list, 1));
    await press('ArrowDown', 'Enter');
    await click(rowWith(list, 4).firstElementChild);
    await press('Enter');
    const mouse = await mouseDown(rowWith(list, 5));
    await mouse.moveBy(0, -40, 4);
    await mouse.letGo();
    expect(details(activations)).to.eql([1, 2].map((index) => ({ index, item: { id: index } })));
  });

  it('is not moved by a mouse that drags the list, and keeps the focus', async () => {
    const list = await listOf(100);
    await click(rowWith(list, 1));
    const changes = record(list, 'u-current-changed');
    const mouse = await startDrag(await mouseDown(rowWith(list, 5)), [0, -1]);
    await mouse.moveBy(0, -20, 2);
    await mouse.letGo();
    expect([list.currentIndex, changes.length]).to.eql([1, 0]);
    await press('ArrowDown');
    expect(list.currentIndex).to.equal(2);
  });

  it('does not move in a disabled list', async () => {
    const list = await listOf(100, 'disabled');
    await click(rowWith(list, 3));
    await press('ArrowDown');
    expect([list.currentIndex, list.contentY, list.interactive]).to.eql([-1, 0, true]);
  });

  itWithDevtools('read the accessibility tree', 'is in a named list, with positions', async () => {
    const list = await listOf(100_000);
    list.positionViewAtIndex(70_000);
    expect((await accessibleNodes('list')).map(({ name }) => name)).to.include('Rows');
    const { ariaPosInSet, ariaSetSize, role } = list.itemAtIndex(70_000);
    expect([role, ariaPosInSet, ariaSetSize]).to.eql(['listitem', '70001', '100000']);
    const positions = [...list.querySelectorAll('[slot=row]')].map((row) =>
      Number(row.ariaPosInSet),
    );
    expect(positions).to.eql(positions.toSorted((a, b) => a - b));
  });
});

describe("a list view's selection", () => {
  it('is one row that follows clicks and arrows in single mode', async () => {
    const list = await listOf(100, 'selection-mode="single"');
    await click(rowWith(list, 2));
    await press('ArrowDown');
    await clickWith('Shift', rowWith(list, 6));
    expect([
      list.selectedIndices,
      list.itemAtIndex(6).ariaSelected,
      list.itemAtIndex(2).ariaSelected,
    ]).to.eql([[6], 'true', 'false']);
    await expect(list).to.be.accessible();
  });

  it('takes toggles and ranges by mouse', async () => {
    const list = await listOf(10_000, 'selection-mode="multiple"');
    const changes = record(list, 'u-selection-changed');
    await click(rowWith(list, 1));
    await clickWith('Control', rowWith(list, 3));
    expect(list.selectedIndices).to.eql([1, 3]);
    list.positionViewAtIndex(5000);
    await clickWith('Shift', rowWith(list, 5002));
    await clickWith('Control', rowWith(list, 5000));
    expect([2, 3, 5000, 5002].map((index) => list.isSelected(index))).to.eql([
      false,
      true,
      false,
      true,
    ]);
    expect(details(changes).map(({ count }) => count)).to.eql([1, 2, 5000, 4999]);
    expect(part(list, 'rows').ariaMultiSelectable).to.equal('true');
  });

  it('takes toggles, ranges and all by keyboard, also of ten million', async () => {
    const list = await mountList(
      { model: 10_000_000, delegate: evenRows },
      'selection-mode="multiple"',
    );
    list.focus();
    await press(' ', 'ArrowDown', 'ArrowDown', ' ');
    expect(list.selectedIndices).to.eql([0, 2]);
    await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
    expect(list.selectedIndices).to.eql([2, 3]);
    await press('Shift+End');
    expect(list.selectedCount).to.equal(9_999_998);
    await press('Control+a');
    expect(list.selectedCount).to.equal(10_000_000);
    list.clearSelection();
    expect(list.selectedCount).to.equal(0);
  });

  const lockedItems = (count) => messages(count).map(({ id }) => ({ id, locked: id % 3 === 2 }));
  for (const [name, properties, content] of [
    ['a field', { model: lockedItems(300), delegate: evenRows, disabledOf: 'locked' }],
    ['a function', { model: 300, delegate: evenRows, disabledOf: (item) => item % 3 === 2 }],
    [
      'the template',
      { model: lockedItems(300) },
      '<template><u-listitem data-id="{{id}}" disabled="{{locked}}"></u-listitem></template>',
    ],
    [
      'the template, from 0 and 1',
      { model: lockedItems(300).map(({ id, locked }) => ({ id, locked: locked ? 1 : 0 })) },
      '<template><u-listitem data-id="{{id}}" disabled="{{locked}}"></u-listitem></template>',
    ],
    [
      'their markup',
      {},
      lockedItems(300)
        .map(({ id, locked }) => `<div data-id="${id}" ${locked ? 'disabled' : ''}>Row</div>`)
        .join(''),
    ],
  ]) {
    it(`leaves out the rows that are disabled by ${name}`, async () => {
      const list = await mountList(properties, 'selection-mode="multiple"', content);
      const enabled = lockedItems(300).flatMap(({ id, locked }) => (locked ? [] : id));
      await click(rowWith(list, 1));
      await click(rowWith(list, 2));
      await clickWith('Shift', rowWith(list, 4));
      expect(list.selectedIndices).to.eql([1, 3, 4]);
      await press('Shift+End');
      expect(list.selectedIndices).to.eql(enabled.slice(1));
      await press('Control+a');
      expect(list.selectedIndices).to.eql(enabled);

      list.selectionMode = 'single';
      await press('Home', 'End', ' ');
      expect([list.selectedIndices, list.currentIndex]).to.eql([[0], 299]);
    });
  }

  it('keeps a disabled row that a script selected, and disables its list item', async () => {
    const list = await mountList(
      { model: lockedItems(6), disabledOf: 'locked', selectedIndices: [2] },
      'selection-mode="multiple"',
      '<template><u-listitem></u-listitem></template>',
    );
    list.selectAll();
    expect(list.selectedIndices).to.eql([0, 1, 2, 3, 4]);
    expect([4, 5].map((index) => list.itemAtIndex(index).disabled)).to.eql([false, true]);
    expect([4, 5].map((index) => list.itemAtIndex(index).ariaDisabled)).to.eql([null, 'true']);
  });

  it('toggles with plain clicks in select mode, and activates nothing', async () => {
    const list = await listOf(100, 'select-mode');
    const activations = record(list, 'u-activated');
    for (const id of [1, 4, 2, 4]) await click(rowWith(list, id));
    expect([list.selectedItems, activations]).to.eql([[{ id: 1 }, { id: 2 }], []]);
  });

  it('stays with its items through recycling, sorting and removal', async () => {
    const list = await listOf(
      1000,
      'selection-mode="multiple" key-of="id" selected-indices="1 2 900"',
    );
    list.positionViewAtIndex(500);
    expect(list.querySelectorAll('[aria-selected=true]')).to.have.length(0);
    list.model = structuredClone(list.model)
      .reverse()
      .filter(({ id }) => id !== 2);
    expect(list.selectedItems).to.eql([{ id: 900 }, { id: 1 }]);
    expect(list.selectedIndices).to.eql([99, 997]);
  });

  it('starts with the plain children that are marked selected', async () => {
    const list = await mountList(
      {},
      'selection-mode="multiple"',
      '<div>a</div><div selected>b</div>',
    );
    list.prepend(document.createElement('div'));
    expect(list.selectedIndices).to.eql([2]);
  });

  it('warns of bad indices and keys', async () => {
    const list = await listOf(10, 'selection-mode="multiple"');
    list.selectedIndices = [1, 'x'];
    list.keyOf = 5;
    expect(takeWarnings().map((warning) => warning.split(' ')[1])).to.eql([
      'selectedIndices',
      'keyOf',
    ]);
    list.selectedIndices = [1, 50];
    expect(list.selectedIndices).to.eql([1]);
  });
});
