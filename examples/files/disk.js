/* exported disk, home, readings */
// Made-up files, for the server to serve.

const kinds = {
  csv: ['Spreadsheet', 'lucide:file-spreadsheet'],
  jpg: ['Picture', 'lucide:file-image'],
  ogg: ['Sound', 'lucide:file-music'],
  pdf: ['Document', 'lucide:file-text'],
  txt: ['Text', 'lucide:file-text'],
};

const minute = 60_000;
const lastChange = Date.UTC(2026, 8, 30, 16);

/** Every file and folder that is stored, by its id. */
const disk = new Map();

function fileNamed(name) {
  const [kind, icon] = kinds[name.split('.').at(-1)];
  return { name, kind, icon };
}

function store(entry, parent) {
  const id = disk.size + 1;
  const modified = lastChange - ((id * 7919) % 400_000) * minute;
  disk.set(id, { id, parent, modified, ...entry });
  return id;
}

/** An array is a folder: its name, and then what is in it. */
function add(content, parent) {
  if (typeof content === 'string')
    return store({ ...fileNamed(content), size: 3 + ((disk.size * 613) % 4000) }, parent);
  const [name, ...inside] = content;
  const id = store({ name, kind: 'Folder', icon: 'folder', isFolder: true }, parent);
  for (const each of inside) add(each, id);
  return id;
}

const numbered = (count, name) => Array.from({ length: count }, (_, index) => name(index + 1));

const home = add([
  'Home',
  [
    'Documents',
    ['Garden', 'Planting plan.txt', 'Seed order.csv', 'Watering rota.txt'],
    ['Invoices', ...numbered(48, (number) => `Invoice ${number}.pdf`)],
    'Crème brûlée.txt',
    'Tenancy agreement.pdf',
  ],
  ['Downloads'],
  ['Music', ...numbered(12, (number) => `Dawn chorus ${number}.ogg`)],
  [
    'Pictures',
    ['Coast', ...numbered(2400, (number) => `Coast ${number}.jpg`)],
    ['Harvest', ...numbered(130, (number) => `Harvest ${number}.jpg`)],
  ],
  'Budget 2026.csv',
  'Packing list.txt',
  'Train tickets.pdf',
]);

/** A folder of too many files to store, so each is worked out when it is asked for. */
const readings = {
  id: add(['Weather station'], home),
  count: 10_000_000,
  at: (index) => ({
    ...fileNamed(`Reading ${index + 1}.csv`),
    id: -index - 1,
    size: 2,
    modified: lastChange - (readings.count - index) * minute,
  }),
};
