import { expect } from '@open-wc/testing';
import { behavesLikeEveryCollection, collectionProperties } from '../harness/suites/collection.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { fakeServer, records, untilLoaded } from '../harness/support/collections.js';
import { box, eventually, focused, laidOut, mount, part, record } from '../harness/support/dom.js';
import { accessibleNodes, devtools, itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, startDrag } from '../harness/support/gestures.js';
import { click, press } from '../harness/support/input.js';
import {
  cellOf,
  cellsOf,
  column,
  mountTable,
  textsOf,
  titleOf,
  titlesOf,
} from '../harness/support/tables.js';

const plants = () => [
  { id: 1, name: 'Pea', kind: 'Pod', height: 90 },
  { id: 2, name: 'Leek', kind: 'Bulb', height: 40 },
  { id: 3, name: 'Bean', kind: 'Pod', height: 200 },
];
const columns = ['name', 'kind', 'height']
  .map((field) => column(field, 'width="150" sortable'))
  .join('');
const mountPlants = (properties, more = '') =>
  mountTable(columns + more, { model: plants(), ...properties });
const firstColumn = (table) =>
  Array.from({ length: table.count }, (_, index) => table.dataAt(index).name);
const layoutOf = (table) =>
  table.columnState.map(({ field, width, hidden }) => `${field} ${hidden ? 'hidden' : width}`);

/** The row and column of the cell that has the focus, as a screen reader is told them. */
function cursor() {
  const cell = focused();
  const row = cell.closest('[role=row]') ?? cell.getRootNode().host;
  return `${row.ariaRowIndex}:${cell.ariaColIndex}`;
}

function mountWide(count, properties) {
  const fields = Array.from({ length: count }, (_, index) => `c${index}`);
  const model = records(1000).map(({ id }) => ({
    id,
    ...Object.fromEntries(fields.map((field) => [field, `${id}${field}`])),
  }));
  const content = fields.map((field, index) =>
    column(field, `width="100" ${index === 0 ? 'frozen footer-text="Sum"' : ''}`),
  );
  return mountTable(content.join(''), { model, ...properties });
}

describe('<u-table-view>', () => {
  behavesLikeEveryElement(
    `<u-table-view model='[{ "name": "Pea" }, { "name": "Leek" }]' stack-below="0" aria-label="Plants" style="height: 160px">
      <u-table-column field="name" title-text="Name" sortable></u-table-column>
    </u-table-view>`,
    {
      focusable: true,
      tabStops: 2,
      values: { currentIndex: 1 },
      except: [...collectionProperties, 'detailsDelegate', 'columnState'],
    },
  );
  behavesLikeEveryCollection(
    (content) => `<u-table-view>${column('name')}${content}</u-table-view>`,
  );

  it('sorts by a title, up, down and not at all, and by several with Shift', async () => {
    const table = await mountPlants();
    const changes = record(table, 'u-sort-changed');
    for (const order of ['Bean Leek Pea', 'Pea Leek Bean', 'Pea Leek Bean']) {
      await click(titleOf(table, 'name'));
      expect(firstColumn(table).join(' ')).to.equal(order);
    }
    await press('ArrowRight', 'Enter', 'ArrowRight', 'Shift+Enter', 'Shift+Enter');
    expect(firstColumn(table)).to.eql(['Leek', 'Bean', 'Pea']);
    expect(titlesOf(table).map(({ ariaSort }) => ariaSort)).to.eql([
      'none',
      'ascending',
      'descending',
    ]);
    expect([changes.length, changes.at(-1).detail.sort]).to.eql([6, table.sort]);
  });

  it('keeps its header, footer and frozen column in view, and renders only the columns near it', async () => {
    const table = await mountWide(200);
    table.positionViewAtIndex(500);
    table.scrollLeft = 10_000;
    await eventually(() => expect(cellOf(table, 500, 'c102')?.textContent).to.equal('500c102'));
    await laidOut(table);
    expect(cellsOf(table, 500).length).to.be.below(13);
    const corners = [
      cellOf(table, 500, 'c0'),
      cellOf(table, 500, 'c102'),
      titleOf(table, 'c0'),
      titleOf(table, 'c102'),
    ];
    expect(corners.map((cell) => box(cell, table).slice(0, 2).map(Math.round))).to.eql([
      [0, 45],
      [200, 45],
      [0, 0],
      [200, 0],
    ]);
    expect(box(part(table, 'footer'), table)[1]).to.equal(255);
  });

  it('moves among cells, titles and the footer, and never leaves the focus under any of them', async () => {
    const table = await mountWide(40);
    await click(cellOf(table, 0, 'c1'));
    const steps = [
      ['ArrowRight', '2:3'],
      ['ArrowUp', '1:3'],
      ['End', '1:40'],
      ['ArrowDown', '2:40'],
      ['PageDown', '6:40'],
      ['Home', '6:1'],
      ['ArrowRight', '6:2'],
      ['Control+End', '1001:40'],
      ['ArrowDown', '1002:40'],
      ['ArrowUp', '1001:40'],
      ['Control+Home', '2:1'],
    ];
    for (const [key, place] of steps) {
      await press(key);
      await eventually(() => {
        expect([key, cursor()]).to.eql([key, place]);
        const { left, top, width, height } = focused().getBoundingClientRect();
        for (const y of [top + 2, top + height - 3])
          expect(
            focused().contains(
              focused()
                .getRootNode()
                .elementFromPoint(left + width / 2, y),
            ),
            key,
          ).to.equal(true);
      });
    }
  });

  it('keeps the focus on a cell that is scrolled far away, and is one tab stop there', async () => {
    const table = await mountWide(40);
    const after = await mount('<input>');
    await click(cellOf(table, 2, 'c3'));
    const cell = focused();
    table.scrollTo(3000, 20_000);
    await eventually(() => expect(table.renderedRange.start).to.be.above(300));
    expect([focused() === cell, cell.textContent]).to.eql([true, '2c3']);
    await press('ArrowDown');
    expect(cursor()).to.equal('5:4');
    await press('Tab');
    expect(focused()).to.equal(after);
    await press('Shift+Tab');
    expect(cursor()).to.equal('5:4');
  });

  it('resizes and moves a column by the pointer, without sorting, and not after Escape', async () => {
    const table = await mountPlants();
    const changes = record(table, 'u-column-state-changed');
    const resizing = await mouseDown(titleOf(table, 'name').querySelector('.resizer'));
    await resizing.moveBy(-50, 0, 2);
    await resizing.lift();
    expect(cellOf(table, 0, 'name').offsetWidth).to.equal(100);

    for (const isGivenUp of [true, false]) {
      const moving = await startDrag(await mouseDown(titleOf(table, 'name')), [1, 0]);
      await moving.moveBy(150, 0, 3);
      await eventually(() => expect(textsOf(table, 0)).to.eql(['Pod', 'Pea', '90']));
      if (isGivenUp) await press('Escape');
      await moving.lift();
      expect(textsOf(table, 0)[0]).to.equal(isGivenUp ? 'Pea' : 'Pod');
    }
    expect([layoutOf(table), table.sort, changes.length]).to.eql([
      ['kind 150', 'name 100', 'height 150'],
      [],
      2,
    ]);
  });

  it('resizes, moves and hides a column by keyboard, and restores that from JSON', async () => {
    const table = await mountPlants();
    titleOf(table, 'name').focus();
    await press('Shift+ArrowRight', 'Control+ArrowRight', 'Control+ArrowRight');
    expect(cursor()).to.equal('1:3');
    await press('Shift+Tab', 'Enter');
    await eventually(() =>
      expect(focused().getRootNode().host.textContent.trim()).to.equal('KIND'),
    );
    await press('Enter');
    await eventually(() =>
      expect(layoutOf(table)).to.eql(['kind hidden', 'height 150', 'name 166']),
    );
    await eventually(() => expect(focused()).to.equal(part(table, 'column-menu')));

    const stored = JSON.stringify([{ field: 'gone', width: 5 }, ...table.columnState]);
    const later = await mountPlants({ columnState: stored }, column('id'));
    expect(textsOf(later, 0)).to.eql(['90', 'Pea', '1']);
    later.columnState = [];
    expect(textsOf(later, 0)).to.eql(['Pea', 'Pod', '90', '1']);
  });

  it('selects by check boxes without activating, and all by its title, loaded or not', async () => {
    const table = await mountTable(column('name'), {
      dataSource: fakeServer(10_000_000).source,
      selectionMode: 'multiple',
    });
    await untilLoaded(table);
    const activations = record(table, 'u-activated');
    const all = () => titlesOf(table)[0].querySelector('[role=checkbox]');
    const expectSelected = (count, checked) =>
      expect([table.selectedCount, all().ariaChecked]).to.eql([count, checked]);
    for (const index of [1, 3]) await click(cellsOf(table, index)[0]);
    expectSelected(2, 'mixed');
    await click(all());
    expectSelected(10_000_000, 'true');
    table.positionViewAtIndex(5_000_000);
    await untilLoaded(table);
    await click(cellsOf(table, 5_000_000)[0]);
    expectSelected(9_999_999, 'mixed');
    expect(table.selectionState).to.eql({ all: true, keys: [5_000_000], ranges: [] });
    await click(all());
    await press(' ');
    expectSelected(0, 'false');
    expect(activations).to.eql([]);
  });

  itWithDevtools('change the time zone', 'writes a local midnight as its day', async () => {
    await devtools('Emulation.setTimezoneOverride', { timezoneId: 'Asia/Tokyo' });
    try {
      const inUtc = `format="date" format-options='{ "timeZone": "UTC" }'`;
      const days = [new Date(2026, 2, 5), '2026-03-05T00:00', new Date(2026, 2, 5, 12)];
      const table = await mountTable(column('day', 'format="date"') + column('utc', inUtc), {
        model: days.map((day) => ({ day, utc: day })),
      });
      expect((await table.toCSV()).split('\r\n').slice(1, -1)).to.eql([
        '2026-03-05,2026-03-04T15:00:00.000Z',
        '2026-03-05,2026-03-04T15:00:00.000Z',
        '2026-03-05T03:00:00.000Z,2026-03-05T03:00:00.000Z',
      ]);
      table.lastElementChild.formatOptions = { timeStyle: 'short' };
      expect(await table.toCSV()).to.contain('\n2026-03-05,2026-03-04T15:00:00.000Z');
    } finally {
      await devtools('Emulation.setTimezoneOverride', { timezoneId: '' });
    }
  });

  it('keeps the focus while it has no rows, and gives it to the first that comes', async () => {
    const table = await mountPlants();
    await click(cellOf(table, 1, 'kind'));
    table.dataSource = fakeServer(5).source;
    await untilLoaded(table);
    expect(cursor()).to.equal('2:2');
  });

  it('shows its current row clear of the footer after being hidden', async () => {
    const table = await mountWide(3, { hidden: true, currentIndex: 200 });
    table.hidden = false;
    await eventually(() => expect(box(table.currentItem, table)[1]).to.be.closeTo(255 - 44, 1));
  });

  it('selects all of the rows that pass the filter, and no others', async () => {
    const table = await mountPlants({ selectionMode: 'multiple', filterText: 'pod' });
    await click(titlesOf(table)[0]);
    table.filterText = '';
    expect(table.selectedIndices).to.eql([0, 2]);
  });

  it("shows a row's details, which stay with its item", async () => {
    const table = await mountPlants(
      {},
      '<template slot="details"><p>About {{name}}</p></template>',
    );
    const toggles = record(table, 'u-details-toggled');
    await click(cellsOf(table, 0)[0]);
    table.sort = 'name';
    expect([table.itemAtIndex(2).textContent, table.itemAtIndex(0).textContent]).to.eql([
      'About Pea',
      '',
    ]);
    expect(table.itemAtIndex(2).offsetHeight).to.be.above(80);
    await press('Enter');
    table.showDetails(0);
    expect([
      table.itemAtIndex(2).offsetHeight,
      toggles.map(({ detail }) => detail.expanded),
    ]).to.eql([44, [true, false, true]]);
  });

  it("goes into a cell's own control for Enter, and back for Escape", async () => {
    const table = await mountPlants(
      {},
      column('id', '', '<template><button>Pick {{name}}</button></template>'),
    );
    await click(cellOf(table, 1, 'height'));
    await press('ArrowRight', 'Enter');
    expect(focused().textContent).to.equal('Pick Leek');
    await press('Escape');
    expect(cursor()).to.equal('3:4');
  });

  it('opens and closes the rows of a tree', async () => {
    const [pea, leek, bean] = plants();
    const table = await mountPlants({ model: [{ ...pea, kin: [bean] }, leek], childrenOf: 'kin' });
    const toggles = record(table, 'u-toggled');
    await click(cellOf(table, 0, 'name').querySelector('.twisty'));
    expect([firstColumn(table), table.itemAtIndex(1).ariaLevel]).to.eql([
      ['Pea', 'Bean', 'Leek'],
      '2',
    ]);
    await press('ArrowDown', 'ArrowLeft', 'ArrowLeft');
    expect([firstColumn(table), cursor(), toggles.length]).to.eql([['Pea', 'Leek'], '2:1', 2]);
    await press('ArrowRight', 'ArrowRight');
    expect([table.count, cursor()]).to.eql([3, '2:2']);
  });

  it('stacks its rows when narrow, where it can still be sorted', async () => {
    const table = await mountPlants({ selectionMode: 'multiple' });
    table.style.width = '340px';
    await eventually(() => expect(table.stacked).to.equal(true));
    await laidOut(table);
    const tops = ['name', 'kind', 'height'].map((field) => box(cellOf(table, 0, field), table)[1]);
    expect([tops[0] < tops[1], tops[1] < tops[2], table.scrollWidth]).to.eql([true, true, 340]);
    await click(titleOf(table, 'height'));
    expect(firstColumn(table)).to.eql(['Leek', 'Pea', 'Bean']);
    await expect(table).to.be.accessible({ ignoredRules: ['color-contrast'] });
  });

  itWithDevtools('read the accessibility tree', 'is a grid with its true counts', async () => {
    const table = await mountWide(200, { selectionMode: 'multiple' });
    const { ariaRowCount, ariaColCount } = table.shadowRoot.querySelector('[role=grid]');
    expect([ariaRowCount, ariaColCount]).to.eql(['1002', '201']);
    const [grids, titles] = await Promise.all(['grid', 'columnheader'].map(accessibleNodes));
    expect([grids[0].name, ...titles.slice(0, 2).map(({ name }) => name)]).to.eql([
      'Table',
      'Select all',
      'C0',
    ]);
    await expect(table).to.be.accessible({ ignoredRules: ['color-contrast'] });
  });
});
