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

async function showFolder() {
  const folder = folderIn(location);
  showContents(folder);
  selectInTree();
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

for (const id of ['tree', 'table', 'grid']) {
  on(id, 'u-activated', ({ detail: { item } }) => {
    if (id === 'tree' || item.isFolder) openFolder(item.id);
  });
}
onLink('path', (address) => openFolder(folderIn(address)));
on('menu', 'u-triggered', () => sidebar.show());
addEventListener('popstate', showFolder);
isWide.addEventListener('change', fitSidebar);

fitSidebar();
showFolder();
