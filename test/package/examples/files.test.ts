import { expect } from '@open-wc/testing';
import { untilLoaded } from '../../harness/support/collections.js';
import { eventually, laidOut, part } from '../../harness/support/dom.js';
import { itExceptIn, itWithDevtools } from '../../harness/support/engine.js';
import { desktop, openExample, phone } from '../../harness/support/examples.js';
import { click, doubleClick, press, type } from '../../harness/support/input.js';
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
    await type(' Music');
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

  it('opens a folder for Enter on its name, and shows a new name on the tiles', async () => {
    const { byId, use } = await openExample('files', desktop);
    const table = byId('table');
    await expectNames(table, ['Documents']);
    await click(cellsOf(table, 0)[0]);
    await press('ArrowRight', 'Enter');
    await expectNames(table, ['Garden', 'Invoices']);
    await click(cellOf(table, 2, 'name'));
    await press('Enter');
    await type('Pudding.txt');
    await use('Show as tiles');
    await expectNames(byId('grid'), ['Garden', 'Invoices', 'Pudding.txt']);
  });

  itWithDevtools('double-click', 'opens only one folder for a double click', async () => {
    const { page, byId } = await openExample('files', desktop);
    const table = byId('table');
    await expectNames(table, ['Documents']);
    await doubleClick(cellOf(table, 0, 'name'), async () => {
      await expectNames(table, ['Garden']);
      await laidOut(table);
    });
    expect([page.location.search, table.selectedCount]).to.eql(['?folder=2', 0]);
  });

  it('shows the path of a folder that was opened offline, once it loads', async () => {
    const { byId, use } = await openExample('files', desktop);
    await expectNames(byId('table'), ['Documents']);
    await use('Work offline');
    await click(cellOf(byId('table'), 0, 'kind'));
    await eventually(() => expect(byId('path').textContent).to.equal(''));
    await use('Work offline', 'Try again');
    await eventually(() => expect(byId('path').textContent).to.equal('HomeDocuments'));
  });

  itExceptIn(
    ['webkit'],
    "use a later frame's history",
    'takes back its question about deleting when Back leaves the folder',
    async () => {
      const { page, byId, find } = await openExample('files', desktop);
      const table = byId('table');
      await expectNames(table, ['Documents']);
      await click(cellOf(table, 0, 'kind'));
      await expectNames(table, ['Garden']);
      await press('Control+a', 'Delete');
      await find('Cancel');
      page.history.back();
      await expectNames(table, ['Documents']);
      expect(page.document.querySelector('u-dialog[open]')).to.equal(null);
    },
  );
});
