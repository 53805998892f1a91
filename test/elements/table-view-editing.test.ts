import { expect } from '@open-wc/testing';
import { fakeServer, gate, records, untilLoaded } from '../harness/support/collections.js';
import { eventually, focused, mount, record } from '../harness/support/dom.js';
import { click, press, type } from '../harness/support/input.js';
import { opening } from '../harness/support/overlays.js';
import { cellOf, column, mountTable, textsOf, titleOf } from '../harness/support/tables.js';
import { takeWarnings } from '../harness/support/warnings.js';

const names = column('name', 'editable sortable') + column('id');
const editorOf = (table, index, field = 'name') =>
  cellOf(table, index, field).querySelector('.editor');

async function startEditing(properties, text = 'New') {
  const table = await mountTable(names, properties);
  await untilLoaded(table);
  await click(cellOf(table, 1, 'name'));
  await press('Enter');
  await type(text);
  const events = record(table, 'u-cell-edit');
  const edits = () =>
    events.map(({ detail: { item, oldValue, value } }) => `${item.id}: ${oldValue} > ${value}`);
  return { table, edits };
}

describe('Editing in a <u-table-view>', () => {
  it('keeps an edit for Enter, undoes one for Escape, and reports none that changes nothing', async () => {
    const { table, edits } = await startEditing({ model: records(3) });
    await press('Enter');
    expect([table.model[1].name, focused() === cellOf(table, 1, 'name')]).to.eql(['New', true]);
    await press('F2');
    await type('Other');
    await press('Escape', 'Enter', 'Enter');
    expect([textsOf(table, 1)[0], edits()]).to.eql(['New', ['1: Row 1 > New']]);
  });

  it('starts with the letter that is typed, and ends when the user clicks elsewhere', async () => {
    const table = await mountTable(names, { model: records(3) });
    await click(cellOf(table, 0, 'name'));
    await type('Pea pod');
    await click(titleOf(table, 'name'));
    await eventually(() => expect(table.model[0].name).to.equal('Pea pod'));
  });

  it('writes nothing if the event is cancelled, and warns of an item that is frozen', async () => {
    const { table } = await startEditing({ model: records(3).map(Object.freeze) });
    table.addEventListener('u-cell-edit', (event) => event.preventDefault(), { once: true });
    await press('Enter');
    expect([textsOf(table, 1)[0], takeWarnings()]).to.eql(['Row 1', []]);
    await press('x', 'Enter');
    expect(takeWarnings().join()).to.contain('cannot be written');
  });

  const upheavals = {
    'a scroll': (table) => (table.contentY = 30_000),
    'a sort': (table) => (table.sort = 'id descending'),
    'a new model': (table) => (table.model = records(1005, -5)),
    'a moved column': (table) => (table.columnState = [{ field: 'id' }, { field: 'name' }]),
    stacking: (table) => (table.stackBelow = 1000),
  };
  for (const [name, upheave] of Object.entries(upheavals)) {
    it(`goes on through ${name}`, async () => {
      const { table, edits } = await startEditing({ model: records(1000) });
      upheave(table);
      await type('er');
      expect(edits()).to.eql([]);
      await press('Enter');
      expect([edits(), table.model.find(({ id }) => id === 1).name]).to.eql([
        ['1: Row 1 > Newer'],
        'Newer',
      ]);
    });
  }

  it('goes on through a reload that moves its row', async () => {
    const server = fakeServer(1000);
    const { table, edits } = await startEditing({ dataSource: server.source });
    server.first = -2;
    table.reload();
    await untilLoaded(table);
    await type('er');
    await press('Enter');
    expect([edits(), textsOf(table, 3)]).to.eql([['1: Row 1 > Newer'], ['Newer', '1']]);
  });

  const losses = {
    'a filter hides its row': (table) => (table.filterText = '2'),
    'a sort takes its row far away': (table) => (table.sort = 'id descending'),
    'its column is hidden': (table) => (table.columnState = [{ field: 'name', hidden: true }]),
    'another source has the same keys': (table) => (table.dataSource = fakeServer(5).source),
  };
  for (const [name, lose] of Object.entries(losses)) {
    it(`goes on in a bar, for the same item, when ${name}`, async () => {
      const { table, edits } = await startEditing({ dataSource: fakeServer(1000).source });
      const item = table.dataAt(1);
      lose(table);
      await untilLoaded(table);
      await type('er');
      expect(table.shadowRoot.querySelector('.parked .editor').value).to.equal('Newer');
      await press('Enter');
      expect([edits(), item.name]).to.eql([['1: Row 1 > Newer'], 'Newer']);
      expect([table.dataAt(1) === item || table.dataAt(1).name !== 'Newer', focused().role]).to.eql(
        [true, 'gridcell'],
      );
    });
  }

  it('is handed over when the table leaves the page', async () => {
    const { table, edits } = await startEditing({ model: records(3) });
    table.remove();
    await eventually(() => expect(edits()).to.eql(['1: Row 1 > New']));
  });

  it('stays in its own row when another has the same key', async () => {
    const model = [...records(2), { id: 1, name: 'Twin' }];
    await startEditing({ model });
    await press('Enter');
    expect(model.map(({ name }) => name)).to.eql(['Row 0', 'New', 'Twin']);
  });

  it('keeps the last of two edits whichever is saved first, and shows the failure of one that is opened again', async () => {
    const { table } = await startEditing({ model: records(3) }, 'First');
    const saves = [];
    table.addEventListener('u-cell-edit', ({ detail }) =>
      detail.waitUntil(new Promise((resolve, reject) => saves.push({ resolve, reject }))),
    );
    await press('Enter', '2', 'Enter');
    for (const { resolve } of saves.toReversed()) await resolve();
    await press('3', 'Enter', 'Enter', 'Enter');
    expect(table.model[1].name).to.equal('2');
    saves[2].reject(new Error('No.'));
    await eventually(() => expect(editorOf(table, 1).errorText).to.equal('No.'));
    await type('4');
    await click(cellOf(table, 0, 'id'));
    await eventually(() => saves[3].resolve());
    await eventually(() => expect(table.model[1].name).to.equal('34'));
  });

  it('leaves a number alone for a letter, and keeps a choice for Enter or a pick', async () => {
    const model = [{ id: 7, size: 'S' }];
    const table = await mountTable(
      column('id', 'editable') + column('size', 'editable choices="S, M, L"'),
      { model },
    );
    await click(cellOf(table, 0, 'id'));
    await press('x', 'ArrowRight', 'm', 'Enter');
    expect(model).to.eql([{ id: 7, size: 'M' }]);
    await press('Enter', 'Alt+ArrowDown');
    await eventually(() => expect(editorOf(table, 0, 'size').open).to.equal(true));
    await press('ArrowDown', 'Enter');
    await eventually(() => expect([model[0].size, focused().role]).to.eql(['L', 'gridcell']));
  });

  async function openChoices(key) {
    const model = [{ id: 7, size: 'S' }];
    const table = await mountTable(column('size', 'editable choices="S, M, L"'), { model });
    await click(cellOf(table, 0, 'size'));
    await press(key);
    const editor = editorOf(table, 0, 'size');
    await opening(editor, () => press('Alt+ArrowDown'));
    return model[0];
  }

  it('ends for Enter on the choice that the cell has already', async () => {
    const item = await openChoices('Enter');
    await press('Enter');
    await eventually(() => expect([item.size, focused().role]).to.eql(['S', 'gridcell']));
  });

  it('keeps no choice for Escape while the list is open', async () => {
    const item = await openChoices('m');
    await press('Escape');
    await eventually(() => expect([item.size, focused().role]).to.eql(['S', 'gridcell']));
  });

  it('shows a value while it is saved, through a reload, and opens again with the reason if that fails', async () => {
    const { table } = await startEditing({ dataSource: fakeServer(5).source });
    const { wait, open } = gate();
    const save = async ({ value }) => {
      await wait();
      if (value === 'New') throw new Error('That name is taken.');
    };
    table.addEventListener('u-cell-edit', ({ detail }) => detail.waitUntil(save(detail)));
    await press('Enter');
    table.reload();
    await untilLoaded(table);
    expect([textsOf(table, 1)[0], table.dataAt(1).name]).to.eql(['New', 'Row 1']);
    await open();
    await eventually(() =>
      expect([editorOf(table, 1)?.value, editorOf(table, 1).errorText]).to.eql([
        'New',
        'That name is taken.',
      ]),
    );
    await type('er');
    await press('Enter');
    await open();
    await eventually(() => expect(table.dataAt(1).name).to.equal('Newer'));
  });

  it('goes on to the next editable cell for Tab, and keeps the kind of each value', async () => {
    const item = {
      id: 1,
      count: 2,
      price: '1.50',
      note: 'one\ntwo',
      done: false,
      size: 'S',
      at: new Date(2026, 0, 5, 9, 30),
    };
    const content = [
      column('count', 'editable'),
      column('id'),
      column('price', 'editable format="number"'),
      ...['note', 'done'].map((field) => column(field, 'editable')),
      column('size', 'editable choices="S, M"'),
      column('at', 'editable format="date"'),
    ];
    const table = await mountTable(content.join(''), { model: [item] });
    table.editCell(0, 'count');
    await press('7', 'Tab', '3', 'Tab', 'Control+End', '!', 'Tab', ' ', 'Tab', 'm', 'Tab');
    editorOf(table, 0, 'at').value = '2026-02-28';
    await press('Enter');
    expect(item).to.eql({
      id: 1,
      count: 7,
      price: '3',
      note: 'one\ntwo!',
      done: true,
      size: 'M',
      at: new Date(2026, 1, 28, 9, 30),
    });
  });

  it('keeps a number that is not one in its cell, and does not empty the value', async () => {
    const table = await mountTable(column('id', 'editable'), { model: records(2) });
    const outside = await mount('<input>');
    table.editCell(1, 'id');
    await press('1', 'e', 'Enter');
    await click(outside);
    await type('x');
    expect([table.model[1].id, editorOf(table, 1, 'id').validity.badInput]).to.eql([1, true]);
  });
});

describe('A <u-table-view> as text', () => {
  const content =
    column('text') +
    column('number', 'format="number"') +
    column('day', 'format="date"') +
    column('id', 'hidden');
  const model = [
    { id: 1, text: '=SUM(A1)', number: -1234.5, day: '2026-03-01' },
    { id: 2, text: 'Say "hi",\nthen; go', number: '-2', day: new Date(Date.UTC(2026, 0, 2, 3, 4)) },
    { id: 3, text: ' @cmd', number: '-2+3', day: null },
  ];

  it('writes CSV that holds no formula, as the user has arranged it', async () => {
    const table = await mountTable(content, {
      model,
      sort: 'id descending',
      selectionMode: 'multiple',
      selectedIndices: [2],
    });
    const lines = [
      'TEXT,NUMBER,DAY',
      "' @cmd,'-2+3,",
      '"Say ""hi"",\nthen; go",-2,2026-01-02T03:04:00.000Z',
      "'=SUM(A1),-1234.5,2026-03-01",
      '',
    ];
    expect(await table.toCSV()).to.equal(lines.join('\r\n'));
    expect(await table.toCSV({ selected: true, separator: ';' })).to.equal(
      "TEXT;NUMBER;DAY\r\n'=SUM(A1);-1234.5;2026-03-01\r\n",
    );
  });

  it('copies the current row, or the selected ones with those that it must fetch', async () => {
    const table = await mountTable(column('id') + column('name'), {
      dataSource: fakeServer(150).source,
      selectionMode: 'multiple',
    });
    const target = await mount('<textarea></textarea>');
    await untilLoaded(table);
    const copies = [
      [' ', ['1\tRow 1']],
      ['Control+a', records(150).map(({ id, name }) => `${id}\t${name}`)],
    ];
    for (const [key, lines] of copies) {
      await click(cellOf(table, 1, 'name'));
      getSelection().selectAllChildren(cellOf(table, 1, 'name'));
      await press(key, 'Control+c');
      await eventually(async () => {
        target.select();
        target.focus();
        await press('Control+v');
        expect(target.value.split('\n')).to.eql(lines);
      });
    }
  });
});
