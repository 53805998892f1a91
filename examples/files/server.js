/* global disk, readings */
/* exported server */
// Stands in for a server. Like one, it takes its time and gives only copies.

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const entriesIn = (folder) => [...disk.values()].filter(({ parent }) => parent === folder);

const rowsIn = (folder, { filterText, sort }) =>
  entriesIn(folder)
    .filter(({ name }) => plain(name).includes(plain(filterText)))
    .sort(compareBy(sort));

/** Folders come first, whatever the sort. */
function compareBy(sort) {
  return (first, second) => {
    let order = Number(!first.isFolder) - Number(!second.isFolder);
    for (const { field, direction } of sort) {
      const sign = direction === 'ascending' ? 1 : -1;
      order ||= sign * collator.compare(first[field] ?? '', second[field] ?? '');
    }
    return order;
  };
}

/** A reading is found by its number. */
function listReadings({ start, end, sort, filterText }) {
  const number = Number(/\d+/.exec(filterText)?.[0]);
  const found = number >= 1 && number <= readings.count ? [readings.at(number - 1)] : [];
  if (filterText) return { items: found.slice(start, end), count: found.length };

  const { count } = readings;
  const isReversed = sort[0]?.direction === 'descending';
  const items = Array.from({ length: Math.min(end, count) - start }, (_, offset) =>
    readings.at(isReversed ? count - 1 - start - offset : start + offset),
  );
  return { items, count };
}

function refuseReadings(isReading) {
  if (isReading) throw new Error('Readings cannot be changed.');
}

async function answer(work) {
  await new Promise((resolve) => setTimeout(resolve, 120));
  if (server.isOffline) throw new Error('You are offline.');
  return structuredClone(work());
}

const server = {
  isOffline: false,

  list: (folder, request) =>
    answer(() => {
      if (folder === readings.id) return listReadings(request);
      const all = rowsIn(folder, request);
      return { items: all.slice(request.start, request.end), count: all.length };
    }),

  foldersIn: (folder) =>
    answer(() =>
      entriesIn(folder)
        .filter(({ isFolder }) => isFolder)
        .map((each) => ({
          ...each,
          hasFolders: entriesIn(each.id).some(({ isFolder }) => isFolder),
        })),
    ),

  /** From the top down. It is empty if there is no such folder. */
  pathTo: (folder) =>
    answer(() => {
      const path = [];
      for (let step = disk.get(folder); step?.isFolder; step = disk.get(step.parent))
        path.unshift(step);
      return path;
    }),

  rename: (id, name) =>
    answer(() => {
      refuseReadings(id < 0);
      const entry = disk.get(id);
      if (!name) throw new Error('Give it a name.');
      if (entriesIn(entry.parent).some((other) => other !== entry && other.name === name))
        throw new Error('That name is taken.');
      entry.name = name;
    }),

  erase: (folder, query, { all, keys, ranges }) =>
    answer(() => {
      refuseReadings(folder === readings.id);
      const rows = rowsIn(folder, query).map(({ id }) => id);
      const inRanges = ranges.flatMap(({ start, end }) => rows.slice(start, end));
      const chosen = all ? rows.filter((id) => !keys.includes(id)) : [...keys, ...inRanges];
      for (const id of chosen) disk.delete(id);
    }),
};
