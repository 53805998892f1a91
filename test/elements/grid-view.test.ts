import { expect } from '@open-wc/testing';
import { behavesLikeEveryCollection, collectionProperties } from '../harness/suites/collection.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { expectRows, mountCollection, records } from '../harness/support/collections.js';
import { box, eventually, laidOut, mount, record } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, startDrag, touchDown } from '../harness/support/gestures.js';
import { click, pointIn, press } from '../harness/support/input.js';

const markup = (content = '', attributes = '') =>
  `<u-grid-view aria-label="Tiles" ${attributes}><template><div>{{name}}</div></template>${content}</u-grid-view>`;

const mountGrid = (count, attributes, content) =>
  mountCollection(markup(content, attributes), { model: records(count) });
const placeOf = (grid, index) => box(grid.itemAtIndex(index), grid);
const ids = (grid) => grid.model.map(({ id }) => id);

describe('<u-grid-view>', () => {
  behavesLikeEveryElement(
    '<u-grid-view model="3" aria-label="Tiles" style="height: 120px"><template><div>{{index}}</div></template></u-grid-view>',
    {
      focusable: true,
      values: { currentIndex: 1, cellWidth: 50, cellHeight: 50 },
      except: collectionProperties,
    },
  );
  behavesLikeEveryCollection(markup);

  it('fills each line, between its header and footer, and may widen its tiles', async () => {
    const around = ['header', 'footer'].map(
      (slot) => `<div slot="${slot}" style="height: 20px"></div>`,
    );
    const grid = await mountGrid(5, 'cell-width="140" cell-height="60"', around.join(''));
    expect([grid.columns, placeOf(grid, 3), placeOf(grid, 4)]).to.eql([
      4,
      [420, 20, 140, 60],
      [0, 80, 140, 60],
    ]);
    expect(box(grid.querySelector('[slot=footer]'), grid)[1]).to.equal(140);
    grid.fillWidth = true;
    expect(placeOf(grid, 3)).to.eql([450, 20, 150, 60]);
  });

  it('keeps its place and its elements through any number of reflows', async () => {
    const grid = await mountGrid(100_000);
    grid.positionViewAtIndex(60_006);
    await laidOut(grid);
    const tile = grid.itemAtIndex(60_006);
    for (const columns of [5, 7, 1, 4, 6]) {
      grid.style.width = `${columns * 100}px`;
      await eventually(() =>
        expect([grid.columns, box(tile, grid).slice(0, 2).map(Math.abs).map(Math.round)]).to.eql([
          columns,
          [(60_006 % columns) * 100, 0],
        ]),
      );
      expect(grid.itemAtIndex(60_006)).to.equal(tile);
    }
  });

  it('keeps each tile in its column when items are added before the view', async () => {
    const grid = await mountGrid(1000, 'key-of="id"');
    grid.positionViewAtIndex(600);
    grid.model = [...records(2, -2), ...grid.model];
    await expectRows(grid, ['Row 600'], 602);
    expect(placeOf(grid, 602).slice(0, 2)).to.eql([200, 0]);
  });

  it('moves in two directions, and mirrors', async () => {
    const grid = await mountGrid(40);
    await click(grid.itemAtIndex(1));
    const steps = [
      ['ArrowUp', 1],
      ['ArrowDown', 7],
      ['ArrowRight', 8],
      ['PageDown', 20],
      ['PageUp', 8],
      ['End', 39],
      ['ArrowDown', 39],
      ['ArrowUp', 33],
      ['ArrowRight', 34],
      ['ArrowDown', 39],
      ['Home', 0],
    ];
    for (const [key, index] of steps) {
      await press(key);
      expect([key, grid.currentIndex, document.activeElement === grid.currentItem]).to.eql([
        key,
        index,
        true,
      ]);
    }
    grid.dir = 'rtl';
    await press('ArrowLeft');
    expect([grid.currentIndex, placeOf(grid, 1)[0]]).to.eql([1, 400]);
  });

  it('selects in reading order with Shift', async () => {
    const grid = await mountGrid(20, 'selection-mode="multiple"');
    await click(grid.itemAtIndex(4));
    await press('Shift+ArrowDown');
    expect(grid.selectedIndices).to.eql([4, 5, 6, 7, 8, 9, 10]);
  });

  it('is reordered by a drag, in which the others make way, and by keys', async () => {
    const grid = await mountGrid(9, 'drag-mode');
    const events = record(grid, 'u-reorder', 'u-activated');
    const mouse = await startDrag(await mouseDown(grid.itemAtIndex(1)), [1, 1]);
    await mouse.moveBy(80, 80, 3);
    await eventually(() => expect(placeOf(grid, 6).slice(0, 2)).to.eql([500, 0]));
    await mouse.lift();
    await eventually(() => expect(ids(grid)).to.eql([0, 2, 3, 4, 5, 6, 7, 8, 1]));
    expect(events.map(({ detail }) => [detail.from, detail.to])).to.eql([[1, 8]]);
    grid.itemAtIndex(8).focus();
    await press('Alt+ArrowUp', 'Control+ArrowRight');
    expect(ids(grid)).to.eql([0, 2, 3, 1, 4, 5, 6, 7, 8]);
  });

  it('gives a drag up for Escape', async () => {
    const grid = await mountGrid(3, 'drag-mode');
    const mouse = await startDrag(await mouseDown(grid.itemAtIndex(0)), [1, 0]);
    await mouse.moveBy(150, 0, 2);
    await press('Escape');
    await mouse.lift();
    expect([ids(grid), placeOf(grid, 0)[0]]).to.eql([[0, 1, 2], 0]);
  });

  itWithDevtools(
    'touch',
    'is reordered by a finger on a handle, and scrolled by one elsewhere',
    async () => {
      const grid = await mountGrid(60, 'drag-mode');
      const { left, top } = grid.getBoundingClientRect();
      const dragging = await touchDown(pointIn(grid, [left + 88, top + 112]));
      await dragging.moveBy(0, -100, 4);
      await dragging.lift();
      await eventually(() => expect(ids(grid).slice(0, 2)).to.eql([6, 0]));
      const scrolling = await startDrag(
        await touchDown(pointIn(grid, [left + 30, top + 260])),
        [0, -1],
      );
      await scrolling.moveBy(0, -100, 4);
      await scrolling.letGo();
      await eventually(() => expect(grid.contentY).to.be.above(50));
      expect(ids(grid).slice(0, 2)).to.eql([6, 0]);
    },
  );

  it("lays out the page's own tiles, or those that a framework renders", async () => {
    const plain = await mount(
      `<u-grid-view style="width: 600px">${'<div></div>'.repeat(8)}</u-grid-view>`,
    );
    await eventually(() => expect(placeOf(plain, 7)).to.eql([100, 100, 100, 100]));
    const grid = await mountCollection('<u-grid-view></u-grid-view>');
    grid.addEventListener('u-range-changed', ({ detail: { start, end } }) => {
      grid.innerHTML = records(end - start, start)
        .map(({ name }) => `<div>${name}</div>`)
        .join('');
    });
    grid.model = 10_000;
    grid.positionViewAtIndex(6001);
    await expectRows(grid, ['Row 6001'], 6001);
    expect(placeOf(grid, 6001).slice(0, 2)).to.eql([100, 0]);
  });
});
