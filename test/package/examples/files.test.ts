import { expect } from '@open-wc/testing';
import { untilLoaded } from '../../harness/support/collections.js';
import { eventually, part } from '../../harness/support/dom.js';
import { desktop, openExample, phone } from '../../harness/support/examples.js';
import { click, press, type } from '../../harness/support/input.js';
import { cellOf, cellsOf, titlesOf } from '../../harness/support/tables.js';

const expectNames = (view, names) =>
  eventually(() => expect(names.map((_, index) => view.dataAt(index)?.name)).to.eql(names));

describe('examples/files.html', () => {
  it('goes to a folder by the table, the tiles and the tree, and back', async () => {
    const { page, byId, use } = await openExample('files', desktop);
    const [table, grid, tree] = ['table', 'grid', 'tree'].map(byId);
    await expectNames(table, ['Documents', 'Downloads']);
    await click(cellOf(table, 0, 'kind'));
    await expectNames(table, ['Garden', 'Invoices']);
    await use('Show as tiles');
    await expectNames(grid, ['Garden', 'Invoices']);
    await click(grid.itemAtIndex(1));
    await expectNames(grid, ['Invoice 1.pdf', 'Invoice 2.pdf']);
    await eventually(() => expect(tree.selectedItems[0]?.name).to.equal('Invoices'));

    await click(tree.itemAtIndex(tree.count - 1));
    await eventually(() => expect(byId('status').textContent).to.equal('10,000,000 items'));
    page.history.back();
    await expectNames(grid, ['Invoice 1.pdf']);
  });

  it('renames a file, and keeps a name that is refused for the user to mend', async () => {
    const { byId, use } = await openExample('files', desktop);
    const table = byId('table');
    await expectNames(table, ['Documents']);
    await click(cellsOf(table, 1)[0]);
    await use('Rename');
    await type('Music');
    await press('Enter');
    await eventually(() =>
      expect(cellOf(table, 1, 'name').querySelector('.editor')?.errorText).to.contain('taken'),
    );
    await type('als');
    await press('Enter');
    await expectNames(table, ['Documents', 'Music', 'Musicals']);
    await expectNames(byId('tree'), ['Home', 'Documents', 'Musicals']);
  });

  it('deletes all that a search finds but one, on a phone, and recovers from being offline', async () => {
    const { byId, use } = await openExample('files', phone);
    const [table, tree] = ['table', 'tree'].map(byId);
    await use('Folders');
    await expectNames(tree, ['Home', 'Documents', 'Downloads', 'Music']);
    await press('m', 'Enter');
    await expectNames(table, ['Dawn chorus 1.ogg']);
    await eventually(() => expect(tree.checkVisibility()).to.equal(false));
    await click(byId('search'));
    await type('1');
    await eventually(() => expect(table.count).to.equal(4));
    await click(titlesOf(table)[0]);
    await click(cellsOf(table, 1)[0]);
    byId('erase').trigger();
    await use('Delete');
    await expectNames(table, ['Dawn chorus 10.ogg', undefined]);

    byId('offline').trigger();
    await click(byId('search'));
    await press('End', 'Backspace');
    await eventually(() => expect(part(table, 'failure')).to.exist);
    byId('offline').trigger();
    await use('Try again');
    await untilLoaded(table);
    expect(table.count).to.equal(9);
  });
});
