import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { box, eventually, focused, laidOut, record } from '../../harness/support/dom.js';
import { itWithDevtools, withMedia } from '../../harness/support/engine.js';
import { mouseDown, touchDown, wheel } from '../../harness/support/gestures.js';
import { click, press } from '../../harness/support/input.js';
import {
  idsInView,
  messages,
  mountList,
  rested,
  rowsOf,
  rowWith,
  topOf,
  viewSize,
} from '../../harness/support/lists.js';

const withHandle = ({ id }) =>
  html`<div data-id=${id} style="height: 40px">
    <span data-drag-handle style="display: inline-block; padding: 10px; touch-action: none">≡</span>
  </div>`;
const handleOf = (list, id) => rowWith(list, id).firstElementChild;
const firstIds = (list) => list.model.slice(0, 6).map(({ id }) => id);

describe('reordering a list view', () => {
  const reorderable = (count = 1000) => mountList({ model: messages(count), delegate: withHandle });

  async function dragsPastThree(down) {
    const list = await reorderable();
    const [original, moves] = [list.model, record(list, 'u-reorder', 'u-activated')];
    const pointer = await down(handleOf(list, 1));
    await pointer.moveBy(0, 110, 5);
    await eventually(() =>
      expect([1, 2, 4, 5].map((id) => topOf(list, id))).to.eql([150, 40, 120, 200]),
    );
    await pointer.lift();
    expect(moves.map(({ detail }) => detail)).to.eql([{ from: 1, to: 4, item: { id: 1 } }]);
    expect([firstIds(list), original[1].id]).to.eql([[0, 2, 3, 4, 1, 5], 1]);
    expect([1, 2, 5].map((id) => topOf(list, id))).to.eql([160, 40, 200]);
  }

  it('moves a row by its handle, with the mouse', () => dragsPastThree(mouseDown));
  itWithDevtools('touch', 'moves a row by its handle, with a finger', () =>
    dragsPastThree(touchDown),
  );

  it('scrolls at the edge, and drops far from where it began with no jump', async () => {
    const list = await reorderable();
    const mouse = await mouseDown(handleOf(list, 2));
    await mouse.moveBy(0, 310, 5);
    await eventually(() => expect(list.contentY).to.be.above(1500));
    await mouse.moveBy(0, -210, 2);
    await rested(list);
    expect(topOf(list, 2)).to.be.closeTo(180, 1);
    const before = idsInView(list)
      .filter((id) => id !== 2)
      .map((id) => [id, topOf(list, id)]);
    await mouse.lift();
    await rested(list);
    for (const [id, top] of before) expect(topOf(list, id)).to.be.closeTo(top, 1);
    expect(topOf(list, 2)).to.be.closeTo(180, 21);
    expect(list.model.findIndex(({ id }) => id === 2)).to.be.above(35);
  });

  it('puts the row back on Escape, and when the request is cancelled', async () => {
    const list = await reorderable();
    list.addEventListener('u-reorder', (event) => event.preventDefault());
    const moves = record(list, 'u-reorder');
    for (const finish of [() => press('Escape'), () => undefined]) {
      const mouse = await mouseDown(handleOf(list, 1));
      await mouse.moveBy(0, 110, 3);
      await finish();
      await mouse.lift();
      await eventually(() => expect([topOf(list, 1), topOf(list, 2)]).to.eql([40, 80]));
    }
    expect([moves.length, firstIds(list)]).to.eql([1, [0, 1, 2, 3, 4, 5]]);
  });

  it('moves a row once when the application changes the model itself', async () => {
    const list = await reorderable();
    list.addEventListener('u-reorder', ({ detail: { from, to } }) => {
      list.model.splice(to, 0, ...list.model.splice(from, 1));
    });
    await click(rowWith(list, 1));
    await press('Alt+ArrowDown');
    await eventually(() => expect(idsInView(list).slice(0, 4)).to.eql([0, 2, 1, 3]));
    expect(firstIds(list)).to.eql([0, 2, 1, 3, 4, 5]);
  });

  it('moves the current row by keyboard, and says where it is', async () => {
    const list = await mountList(
      { model: messages(1000), delegate: rowsOf(() => 40) },
      'drag-mode',
    );
    await click(rowWith(list, 8));
    await press('Alt+ArrowDown', 'Control+ArrowDown', 'Alt+ArrowDown', 'Alt+ArrowUp');
    expect([list.currentIndex, list.model[10].id, focused().textContent.trim()]).to.eql([
      10,
      8,
      'Row 8',
    ]);
    expect(idsInView(list)).to.include(8);
    expect(list.shadowRoot.querySelector('[aria-live]').textContent).to.equal('11 / 1000');
  });

  it('only asks, for plain children', async () => {
    const list = await mountList({}, 'drag-mode', '<div>a</div><div>b</div><div>c</div>');
    list.focus();
    await press('Alt+ArrowDown');
    expect(list.textContent).to.equal('abc');
    list.addEventListener('u-reorder', ({ detail }) => list.children[detail.to].after(detail.item));
    await press('Alt+ArrowDown');
    expect([list.textContent, list.currentIndex, focused().textContent]).to.eql(['bac', 1, 'a']);
  });

  it('ends the drag of a row that is removed', async () => {
    const list = await reorderable();
    const moves = record(list, 'u-reorder');
    const mouse = await mouseDown(handleOf(list, 1));
    await mouse.moveBy(0, 110, 3);
    list.model = list.model.toSpliced(1, 1);
    await laidOut(list);
    await mouse.lift();
    await eventually(() => expect([moves, topOf(list, 2), topOf(list, 5)]).to.eql([[], 40, 160]));
  });
});

describe('a row that fills its list view', () => {
  const expectFills = (list, index) =>
    eventually(() => {
      const [, top, , height] = box(list.itemAtIndex(index), list);
      expect(top).to.be.closeTo(0, 0.6);
      expect(height).to.be.closeTo(list.clientHeight, 0.1);
    });

  for (const [where, first, index] of [
    ['in the middle', 600_000, 600_003],
    ['at the start', 0, 2],
    ['at the end', 999_999, 999_998],
  ]) {
    it(`stops the scrolling, and closes back to its place ${where}`, async () => {
      const list = await mountList(
        { model: 1_000_000, delegate: rowsOf() },
        '',
        '<div slot="header">Header</div>',
      );
      list.positionViewAtIndex(first);
      await click(rowWith(list, index));
      const before = box(rowWith(list, index), list);
      const changes = record(list, 'u-expanded-changed');
      list.expandedIndex = index;
      await expectFills(list, index);

      await wheel(list, { deltaY: 200 });
      const mouse = await mouseDown(list);
      await mouse.moveBy(0, 100, 4);
      await mouse.letGo();
      await press('ArrowDown', 'End');
      await rested(list);
      expect(topOf(list, index)).to.be.closeTo(0, 0.6);

      await press('Escape');
      await rested(list);
      await eventually(() => expect(list.querySelector('[data-expanded], [inert]')).to.equal(null));
      expect(box(rowWith(list, index), list)[1]).to.be.closeTo(before[1], 1);
      expect(changes.map(({ detail }) => detail.index)).to.eql([index, -1]);
      await wheel(list, { deltaY: first ? -100 : 100 });
      await eventually(() =>
        expect(Math.abs(topOf(list, index) - before[1])).to.be.closeTo(100, 1),
      );
    });
  }

  const long = '<div id="long" style="height: 3000px"></div>';
  for (const [name, row] of [
    [
      "a list item's expansion",
      `<u-listitem><button>Close</button><div slot="expansion">${long}</div></u-listitem>`,
    ],
    [
      'its own scroller',
      `<div><button>Close</button><div style="height: 40px; overflow: auto">${long}</div></div>`,
    ],
  ]) {
    it(`scrolls ${name} for the keys, from the row and from a button in it`, async () => {
      const list = await mountList(
        { model: 100 },
        'expansion-mode="fill"',
        `<template>${row}</template>`,
      );
      await click(list.itemAtIndex(2));
      list.expandedIndex = 2;
      await expectFills(list, 2);
      const [content, button] = ['#long', 'button'].map((selector) =>
        list.itemAtIndex(2).querySelector(selector),
      );
      list.itemAtIndex(2).focus();
      const start = box(content, list)[1];
      const scrolled = () => start - box(content, list)[1];
      for (const [forward, back] of [
        ['PageDown', 'PageUp'],
        ['ArrowDown', 'ArrowUp'],
        [' ', 'Shift+ '],
        ['End', 'Home'],
      ]) {
        await press(forward);
        expect(scrolled(), forward).to.be.above(forward === 'End' ? 2500 : 30);
        await press(back);
        expect(scrolled(), back).to.be.closeTo(0, 1);
      }

      const clicks = record(button, 'click');
      button.focus();
      await press(' ');
      expect([clicks.length, Math.round(scrolled())]).to.eql([1, 0]);
      await press('PageDown');
      expect(scrolled()).to.be.above(30);
      expect([list.currentIndex, list.expandedIndex]).to.eql([2, 2]);
    });
  }

  for (const index of [2, 500]) {
    it(`takes the focus from the header to row ${index}, so that Escape closes it`, async () => {
      const list = await mountList({ model: messages(1000), delegate: rowsOf() });
      const button = Object.assign(document.createElement('button'), { slot: 'header' });
      button.addEventListener('click', () => (list.expandedIndex = index));
      list.append(button);
      await laidOut(list);
      button.focus();
      await press('Enter');
      await expectFills(list, index);
      expect(focused() === list.itemAtIndex(index)).to.equal(true);
      await press('Escape');
      expect(list.expandedIndex).to.equal(-1);
    });
  }

  it('follows the size of the view and a change of model, and goes with its item', async () => {
    const list = await mountList({ model: messages(1000), delegate: rowsOf(), expandedIndex: 500 });
    await expectFills(list, 500);
    list.style.height = '250px';
    list.model = [...messages(20, 5000), ...list.model];
    await expectFills(list, 520);
    list.model = list.model.toSpliced(520, 1);
    await laidOut(list);
    expect([list.expandedIndex, list.querySelector('[data-expanded], [inert]')]).to.eql([-1, null]);
  });

  itWithDevtools('emulate media', 'opens at once under reduced motion', () =>
    withMedia({ 'prefers-reduced-motion': 'reduce' }, async () => {
      const list = await mountList({ model: 100, delegate: rowsOf() });
      list.expandedIndex = 3;
      expect(box(list.itemAtIndex(3), list)).to.eql([0, 0, 300, viewSize]);
    }),
  );
});
