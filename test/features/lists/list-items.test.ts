import { expect, nextFrame } from '@open-wc/testing';
import { html } from 'lit';
import { eventually, focused, laidOut, part, record } from '../../harness/support/dom.js';
import { itWithDevtools } from '../../harness/support/engine.js';
import { mouseDown, startDrag, touchDown } from '../../harness/support/gestures.js';
import { centerOf, click, press } from '../../harness/support/input.js';
import { buttonsOf, offsetOf, restsAt } from '../../harness/support/list-items.js';
import {
  idsInView,
  messages,
  mountList,
  rested,
  rowWith,
  topOf,
} from '../../harness/support/lists.js';

const panelWidth = 52;

async function listOfItems(attributes = '', content = '') {
  const list = await mountList(
    {
      model: messages(1000),
      keyOf: 'id',
      delegate: ({ id }) => html`
        <u-listitem data-id=${id} trailing-actions="erase">
          <u-listitem-layout title-text="Row ${id}"></u-listitem-layout>
          <div slot="expansion" style="height: 100px"></div>
        </u-listitem>
      `,
    },
    attributes,
    `<u-action id="erase" text="Delete" icon-name="edit-delete"></u-action>${content}`,
  );
  return { list, triggers: record(list, 'u-triggered'), clicks: record(list, 'u-activated') };
}

const idsWhere = (list, test) =>
  [...list.querySelectorAll('u-listitem')].filter(test).map((row) => Number(row.dataset.id));

const isOpen = (row) => row.swiped !== 'none' || offsetOf(row) !== 0;

async function swipeOpen(row, pointerDown = mouseDown) {
  const pointer = await startDrag(await pointerDown(row), [-1, 0]);
  await pointer.moveBy(-60, 0, 3);
  await pointer.letGo();
  await restsAt(row, -panelWidth);
}

async function scrollBy(list, rows) {
  for (let step = 0; step < Math.abs(rows); step += 10) {
    list.contentY += Math.sign(rows) * 560;
    await laidOut(list);
  }
}

describe('list items in a list view', () => {
  for (const [name, test, pointerDown] of [
    ['mouse', it, mouseDown],
    ['finger', (title, body) => itWithDevtools('touch', title, body), touchDown],
  ]) {
    test(`only swipe for a ${name} that sets off sideways, and only scroll for one that does not`, async () => {
      const { list, clicks } = await listOfItems();
      list.positionViewAtIndex(100);
      await rested(list);
      const swiping = await startDrag(await pointerDown(rowWith(list, 102)), [-1, 0]);
      await swiping.moveBy(-60, 120, 6);
      await swiping.letGo();
      await restsAt(rowWith(list, 102), -panelWidth);
      expect(topOf(list, 100)).to.be.closeTo(0, 1);

      rowWith(list, 102).swiped = 'none';
      await restsAt(rowWith(list, 102), 0);
      const scrolling = await startDrag(await pointerDown(rowWith(list, 105)), [0, -1]);
      await scrolling.moveBy(-120, -60, 6);
      await scrolling.letGo();
      await rested(list);
      expect(topOf(list, 100)).to.be.below(-50);
      expect([idsWhere(list, isOpen), clicks]).to.eql([[], []]);
    });
  }

  it('stay open with their own item, and act on that', async () => {
    const { list, triggers } = await listOfItems();
    await swipeOpen(rowWith(list, 2));
    list.currentIndex = -1;
    await scrollBy(list, 200);
    expect(idsInView(list)[0]).to.be.above(190);
    expect(idsWhere(list, isOpen).filter((id) => id !== 2)).to.eql([]);

    list.model = [...messages(3, 5000), ...list.model];
    list.positionViewAtIndex(3);
    await laidOut(list);
    expect(idsWhere(list, isOpen)).to.eql([2]);
    await click(buttonsOf(rowWith(list, 2), 'trailing')[0]);
    expect(triggers.map(({ detail }) => list.model[detail.value].id)).to.eql([2]);
  });

  it('close a row that was scrolled away when another opens', async () => {
    const { list } = await listOfItems();
    await swipeOpen(rowWith(list, 2));
    list.positionViewAtIndex(500);
    await rested(list);
    await swipeOpen(rowWith(list, 502));
    list.positionViewAtBeginning();
    await laidOut(list);
    expect(idsWhere(list, isOpen).filter((id) => id < 100)).to.eql([]);
  });

  it('reach their actions by keyboard, and hand the focus on when they are deleted', async () => {
    const { list } = await listOfItems();
    list.addEventListener('u-triggered', ({ detail }) => {
      list.model = list.model.toSpliced(detail.value, 1);
    });
    list.focus();
    await press('ArrowDown', 'ArrowRight');
    await restsAt(rowWith(list, 1), -panelWidth);
    await press('Enter');
    await eventually(() => expect(idsInView(list).slice(0, 3)).to.eql([0, 2, 3]));
    expect(focused()).to.equal(rowWith(list, 2));
    expect(idsWhere(list, isOpen)).to.eql([]);
  });

  it('show the selection of their items in select mode', async () => {
    const { list, clicks } = await listOfItems('select-mode');
    await click(part(rowWith(list, 1), 'checkbox'));
    await click(rowWith(list, 3));
    await press('ArrowDown', ' ');
    expect(list.selectedIndices).to.eql([1, 3, 4]);
    await scrollBy(list, 50);
    expect(idsWhere(list, (row) => row.selected).filter((id) => id > 4)).to.eql([]);
    await scrollBy(list, -50);
    expect([idsWhere(list, (row) => row.selected), clicks]).to.eql([[1, 3, 4], []]);
    await expect(list).to.be.accessible({ ignoredRules: ['color-contrast'] });
  });

  it('expand one at a time, with their items, and push the next row down', async () => {
    const { list } = await listOfItems();
    const expanded = () => idsWhere(list, (row) => row.expanded);
    rowWith(list, 0).expanded = true;
    rowWith(list, 1).expanded = true;
    await eventually(() => expect([topOf(list, 1), topOf(list, 2)]).to.eql([56, 212]));
    await scrollBy(list, 50);
    expect(expanded()).to.eql([]);
    list.positionViewAtBeginning();
    expect([expanded(), topOf(list, 2)]).to.eql([[1], 212]);
  });

  it('are reordered by their handles', async () => {
    const { list, clicks } = await listOfItems('drag-mode');
    const { left, top } = part(rowWith(list, 1), 'handle').getBoundingClientRect();
    const mouse = await mouseDown([left + 10, top + 28]);
    await mouse.moveBy(0, 115, 5);
    await mouse.lift();
    await eventually(() => expect(idsInView(list).slice(0, 5)).to.eql([0, 2, 3, 1, 4]));
    expect(clicks).to.eql([]);
  });

  it('cover the view in every frame of a smooth scroll', async () => {
    const { list } = await listOfItems();
    const uncovered = [];
    list.scrollTo({ top: 30_000, behavior: 'smooth' });
    while (list.scrollTop < 25_000) {
      await nextFrame();
      const isCovered = document.elementFromPoint(...centerOf(list)).closest('u-listitem');
      if (!isCovered) uncovered.push(list.scrollTop);
    }
    expect(uncovered).to.eql([]);
  });

  it('are pulled down to refresh, and show what arrives', async () => {
    const { list, clicks } = await listOfItems('', '<u-pull-to-refresh></u-pull-to-refresh>');
    const pull = list.querySelector('u-pull-to-refresh');
    await expect(list).to.be.accessible({ ignoredRules: ['color-contrast'] });
    const mouse = await startDrag(await mouseDown([100, 30]), [0, 1]);
    await mouse.moveBy(0, 200, 4);
    await mouse.letGo();
    await eventually(() => expect([pull.refreshing, topOf(list, 0)]).to.eql([true, 68]));
    list.model = [...messages(2, 5000), ...list.model];
    pull.refreshing = false;
    await eventually(() => expect(topOf(list, 5000)).to.equal(0));
    expect(clicks).to.eql([]);
  });
});
