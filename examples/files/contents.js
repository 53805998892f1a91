/* global byId, on, server, Suru */
/* exported showContents */
// The files of one folder, in the table or as tiles.

const [table, grid] = [byId('table'), byId('grid')];
const shownView = () => (table.hidden ? grid : table);
let shownFolder;

function showContents(folder) {
  // Back can leave a folder while the question about its files is open.
  byId('question').close();
  shownFolder = folder;
  byId('search').value = table.filterText = grid.filterText = '';
  loadShownView();
}

function loadShownView() {
  const folder = shownFolder;
  table.dataSource = grid.dataSource = undefined;
  shownView().dataSource = (request) => server.list(folder, request);
}

function showStatus() {
  const { count, selectedCount } = shownView();
  const items = `${count.toLocaleString('en')} ${count === 1 ? 'item' : 'items'}`;
  const selected = selectedCount > 0 ? `, ${selectedCount.toLocaleString('en')} selected` : '';
  byId('status').textContent = items + selected;
  byId('erase').disabled = selectedCount === 0;
  byId('rename').disabled = table.hidden || table.currentIndex < 0;
}

function showFailure(error) {
  Suru.showToast(error.message, { variant: 'negative' });
}

async function rename({ item, value }) {
  await server.rename(item.id, value.trim());
  shownView().reload();
  byId('tree').reload();
}

async function eraseSelected() {
  const view = shownView();
  const { selectedCount, selectionState, filterText, sort } = view;
  const [folder, question] = [shownFolder, byId('question')];
  question.text = `Delete ${selectedCount.toLocaleString('en')} of the items in this folder?`;
  if ((await question.show()) !== 'delete') return;
  await server.erase(folder, { filterText, sort }, selectionState);
  view.clearSelection();
  view.reload();
  byId('tree').reload();
}

for (const view of [table, grid]) {
  for (const type of ['u-loaded', 'u-selection-changed', 'u-current-changed'])
    view.addEventListener(type, showStatus);
}

on('search', 'input', ({ target }) => (table.filterText = grid.filterText = target.value));

on('as-tiles', 'u-triggered', ({ target: { checked } }) => {
  [table.hidden, grid.hidden, byId('export').disabled] = [checked, !checked, checked];
  grid.sort = table.sort;
  loadShownView();
});

on('rename', 'u-triggered', () => table.editCell(table.currentIndex, 'name'));
on('table', 'u-cell-edit', ({ detail }) => detail.waitUntil(rename(detail)));
on('erase', 'u-triggered', () => eraseSelected().catch(showFailure));
on('offline', 'u-triggered', ({ target }) => (server.isOffline = target.checked));

on('export', 'u-triggered', () => {
  const text = table.toCSV({ selected: table.selectedCount > 0 });
  Suru.saveFile(
    text.then((csv) => `\ufeff${csv}`),
    { suggestedName: 'Files.csv' },
  ).catch(showFailure);
});

table.columnState = localStorage.getItem('files-columns');
on('table', 'u-column-state-changed', () => {
  localStorage.setItem('files-columns', JSON.stringify(table.columnState));
});
