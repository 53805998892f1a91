/* global byId, on, onLink, home, server, showContents */
// Which folder is open, as the address, the tree and the path show it.

const [tree, sidebar] = [byId('tree'), byId('sidebar')];
const isWide = matchMedia('(width >= 800px)');

const folderIn = ({ search }) => Number(new URLSearchParams(search).get('folder') ?? home);

function openFolder(folder) {
  if (!isWide.matches) sidebar.close();
  if (folder === folderIn(location)) return;
  history.pushState(null, '', `?folder=${folder}`);
  showFolder();
}

function crumbFor({ id, name }, index, path) {
  const isLast = index === path.length - 1;
  const crumb = document.createElement(isLast ? 'span' : 'a');
  return Object.assign(crumb, { textContent: name }, !isLast && { href: `?folder=${id}` });
}

function showFolder() {
  showContents(folderIn(location));
  selectInTree();
  showPath();
}

async function showPath() {
  const folder = folderIn(location);
  const path = await server.pathTo(folder).catch(() => []);
  if (folder !== folderIn(location)) return;
  byId('path').replaceChildren(...path.map(crumbFor));
  tree.expandedKeys = [...tree.expandedKeys, ...path.slice(0, -1).map(({ id }) => id)];
}

function selectInTree() {
  const rows = Array.from({ length: tree.count }, (_, index) => index);
  tree.selectedIndices = rows.filter((row) => tree.dataAt(row)?.id === folderIn(location));
}

function fitSidebar() {
  sidebar.inline = sidebar.open = byId('menu').hidden = isWide.matches;
}

tree.model = [{ id: home, name: 'Home', icon: 'lucide:house', hasFolders: true }];
tree.childrenOf = ({ id }) => server.foldersIn(id);
tree.expandedKeys = [home];
on('tree', 'u-loaded', selectInTree);

on('tree', 'u-activated', ({ detail }) => openFolder(detail.item.id));

/** The folder that the last single click was in. */
let clickedIn;

/** One click opens a folder, so the rest of a double click would land on something inside it. */
function ignoreLeftoverClick(event) {
  if (event.detail === 1) clickedIn = folderIn(location);
  if (event.detail > 1 && clickedIn !== folderIn(location)) event.stopImmediatePropagation();
}

for (const view of [byId('table'), byId('grid')]) {
  view.addEventListener('u-activated', ({ detail: { item } }) => {
    if (item.isFolder) openFolder(item.id);
  });
  for (const type of ['click', 'dblclick']) view.addEventListener(type, ignoreLeftoverClick, true);
  // The path is missing if the folder was opened offline.
  view.addEventListener('u-loaded', () => byId('path').childElementCount || showPath());
}

/** The table would rename the folder, as its name can be edited. F2 still does. */
function openForEnter(event) {
  const item = event.currentTarget.dataAt(event.currentTarget.currentIndex);
  const isOnCell = event.composedPath()[0].matches('[role=gridcell], [role=rowheader]');
  if (event.key !== 'Enter' || !isOnCell || !item?.isFolder) return;
  event.preventDefault();
  openFolder(item.id);
}

byId('table').addEventListener('keydown', openForEnter, true);
onLink('path', (address) => openFolder(folderIn(address)));
on('menu', 'u-triggered', () => sidebar.show());
addEventListener('popstate', showFolder);
isWide.addEventListener('change', fitSidebar);

fitSidebar();
showFolder();
