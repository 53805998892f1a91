import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { eventually, focused, laidOut, mount, record } from '../../harness/support/dom.js';
import { mouseDown } from '../../harness/support/gestures.js';
import { click, press, type } from '../../harness/support/input.js';
import {
  messages,
  mountList,
  rested,
  rowsOf,
  rowWith,
  topOf,
} from '../../harness/support/lists.js';

const withTemplate = (model, markup, attributes = '') =>
  mountList(
    { model },
    attributes,
    `<u-action id="erase"></u-action><template>${markup}</template>`,
  );

const expandedIds = (list) =>
  [...list.querySelectorAll('[expanded]')].map((row) => Number(row.dataset.id));

describe("what belongs to a list view's items", () => {
  it('stays with a list item that is wrapped in other markup', async () => {
    const list = await withTemplate(
      messages(1000),
      '<div><hr><u-listitem data-id="{{id}}" action="erase">Row</u-listitem></div>',
    );
    const triggers = record(list, 'u-triggered');
    await click(rowWith(list, 3));
    rowWith(list, 2).expanded = true;
    list.positionViewAtIndex(500);
    expect([triggers[0].detail.value, expandedIds(list)]).to.eql([3, []]);
  });

  it('is kept apart for items that are equal', async () => {
    const list = await withTemplate(
      ['a', 'milk', 'b', 'milk', 'c'],
      '<u-listitem data-id="{{index}}">{{item}}</u-listitem>',
      'selection-mode="single"',
    );
    rowWith(list, 3).expanded = true;
    list.selectedIndices = [3];
    await laidOut(list);
    list.model = ['first', ...list.model, 'last'];
    expect([list.selectedIndices, expandedIds(list)]).to.eql([[4], [4]]);
  });

  it('follows the model in a control that the user has changed', async () => {
    const list = await withTemplate(
      [{ id: 0, done: false }],
      '<input type="checkbox" checked="{{done}}">',
      'key-of="id"',
    );
    const checkBox = list.querySelector('input');
    list.addEventListener('change', () => (list.model = [{ id: 0, done: true }]));
    await click(checkBox);
    list.model = [{ id: 0, done: false }];
    await laidOut(list);
    expect([checkBox.isConnected, checkBox.checked]).to.eql([true, false]);
  });

  it('is not undone by a template when more items arrive', async () => {
    const list = await withTemplate(
      [{ id: 0, open: true }, { id: 1 }],
      '<u-listitem data-id="{{id}}" expanded="{{open}}">Row</u-listitem>',
    );
    expect(expandedIds(list)).to.eql([0]);
    rowWith(list, 1).expanded = true;
    list.model = [...list.model, { id: 2 }];
    await laidOut(list);
    expect(expandedIds(list)).to.eql([1]);
  });

  it('does not pass to another page of as many items', async () => {
    const list = await withTemplate(messages(10), '<input aria-label="Note">');
    await click(list.querySelector('input'));
    await type('mine');
    list.model = messages(10, 10);
    await laidOut(list);
    expect([...list.querySelectorAll('input')].map(({ value }) => value).join('')).to.equal('');
  });

  it('is closed by a click, though its swiped row is out of view', async () => {
    const list = await withTemplate(
      messages(1000),
      '<u-listitem data-id="{{id}}" leading-actions="erase">Row</u-listitem>',
    );
    rowWith(list, 2).swiped = 'leading';
    list.positionViewAtIndex(500);
    await click(rowWith(list, 502));
    list.positionViewAtBeginning();
    expect(rowWith(list, 2).swiped).to.equal('none');
  });

  it('leaves its place to the next item when a filling row is removed', async () => {
    const list = await mountList({ model: messages(100), delegate: rowsOf(() => 40) });
    list.expandedIndex = 5;
    await eventually(() => expect(topOf(list, 5)).to.equal(0));
    list.model = list.model.toSpliced(5, 1);
    await eventually(() => expect(topOf(list, 6)).to.equal(200));
  });
});

describe('the keyboard in a list view', () => {
  it('moves along horizontal list items that have actions', async () => {
    const list = await withTemplate(
      100,
      '<u-listitem trailing-actions="erase" style="width: 100px">Row</u-listitem>',
      'orientation="horizontal"',
    );
    list.focus();
    await press('ArrowRight', 'ArrowRight');
    expect(list.currentIndex).to.equal(2);
  });

  it('moves no disabled row', async () => {
    const list = await withTemplate([0, 1], '<u-listitem disabled>Row</u-listitem>', 'drag-mode');
    list.focus();
    await press('Alt+ArrowDown');
    expect(list.model).to.eql([0, 1]);
  });

  it('starts on the current row in a dialog', async () => {
    const dialog = await mount(
      '<dialog><u-list-view model="100" current-index="5" style="width: 200px; height: 300px"><template>Row</template></u-list-view></dialog>',
    );
    dialog.showModal();
    await eventually(() => expect(focused().ariaPosInSet).to.equal('6'));
  });
});

describe("dragging a framework's row", () => {
  async function frameworkList() {
    const list = await mountList({ keyOf: 'id' });
    let [items, range] = [messages(1000), { start: 0, end: 0 }];
    const row = ({ id }, at) =>
      html`<div
        data-id=${id}
        data-index=${range.start + at}
        data-drag-handle
        style="height: 40px"
      ></div>`;
    const draw = () => {
      render(
        repeat(items.slice(range.start, range.end), ({ id }) => id, row),
        list,
      );
      if (list.model !== items) list.model = items;
    };
    list.addEventListener('u-range-changed', ({ detail }) => {
      range = detail;
      queueMicrotask(draw);
    });
    list.addEventListener('u-reorder', ({ detail: { from, to, item } }) => {
      items = items.toSpliced(from, 1).toSpliced(to, 0, item);
      setTimeout(draw);
    });
    draw();
    list.positionViewAtIndex(100);
    await rested(list);
    return list;
  }

  it('drops it where it was let go, also from the top of the view', async () => {
    const list = await frameworkList();
    const mouse = await mouseDown(rowWith(list, 100));
    await mouse.moveBy(0, 120, 4);
    await mouse.lift();
    await rested(list);
    expect([topOf(list, 101), topOf(list, 100)]).to.eql([0, 120]);
  });

  it('keeps it under the pointer as the edge scrolls', async () => {
    const list = await frameworkList();
    const mouse = await mouseDown(rowWith(list, 105));
    await mouse.moveBy(0, 175, 4);
    await eventually(() => expect(topOf(list, 135)).to.be.below(400));
    await eventually(() => expect(topOf(list, 105)).to.be.closeTo(375, 30));
  });
});
