import { aTimeout, expect, nextFrame } from '@open-wc/testing';
import fc from 'fast-check';
import {
  expectRows,
  fakeServer,
  gate,
  mountCollection,
  records,
  renderedTexts,
  untilLoaded,
} from '../../harness/support/collections.js';
import { box, eventually, part, record } from '../../harness/support/dom.js';
import { click, press } from '../../harness/support/input.js';
import { takeWarnings } from '../../harness/support/warnings.js';

const template = '<template><div style="height: 30px">{{name}}</div></template>';
const mountList = (properties) =>
  mountCollection(
    `<u-list-view key-of="id" aria-label="Rows">${template}</u-list-view>`,
    properties,
  );

describe('A data source', () => {
  for (const seed of [1, 2, 3]) {
    it(`never shows a wrong row, whenever and however it answers, with seed ${seed}`, async () => {
      const numbers = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 2000 });
      const random = (below) => numbers.pop() % below;
      const server = fakeServer(100_000, { wait: () => aTimeout(random(50)) });
      let isFaulty = true;
      const faults = [
        () => Promise.reject(new Error('Down')),
        () => new Promise(() => undefined),
        (request) => server.source({ ...request, start: 0, end: 500 }),
        (request) => server.source({ ...request, end: request.start + 7 }),
        async (request) => ({ ...(await server.source(request)), items: [] }),
      ];
      const dataSource = (request) => ((isFaulty && faults[random(15)]) || server.source)(request);
      const list = await mountList({ loadTimeout: 150, dataSource });
      const expectNoWrongRow = () => {
        for (const [index, text] of renderedTexts(list))
          expect(text).to.be.oneOf(['', `Row ${server.idAt(index, list)}`]);
      };

      const moves = [
        () =>
          list.count > 0 &&
          list.positionViewAtIndex(Math.floor((random(1000) / 1000) * list.count)),
        () => (list.contentY += 900),
        () => (list.sort = ['id', 'id descending'][random(2)]),
        () => (list.filterText = ['', '2', '7'][random(3)]),
        () => list.reload(),
        () => part(list, 'retry')?.click(),
      ];
      for (let frame = 0; frame < 90; frame++) {
        moves[random(24)]?.();
        expectNoWrongRow();
        await nextFrame();
        expectNoWrongRow();
      }
      isFaulty = false;
      list.loadTimeout = 0;
      list.reload();
      await untilLoaded(list);
      expectNoWrongRow();
      expect(renderedTexts(list).filter(([, text]) => !text)).to.eql([]);
    });
  }

  const badAnswers = {
    'gave 101 items': { items: records(101), count: 500 },
    'gave 0 items and a count of 500': { items: [], count: 500 },
    'gave 3 items and a count of 2': { items: records(3), count: 2 },
    'gave no array of items': { rows: [] },
    'gave a count of "many"': { items: [], count: 'many' },
    'No answer came in 20 ms': new Promise(() => undefined),
  };
  for (const [message, answer] of Object.entries(badAnswers)) {
    it(`fails with "${message}"`, async () => {
      const list = await mountList({ loadTimeout: 20 });
      const failures = record(list, 'u-load-failed');
      list.dataSource = () => answer;
      await eventually(() => expect(failures[0].detail.error.message).to.contain(message));
      expect([list.count, failures.length]).to.eql([0, 1]);
    });
  }

  it('is asked for the rest when a server limits its answers, and may give its count as text', async () => {
    const dataSource = ({ start }) => ({
      items: records(Math.min(8, 20 - start), start),
      count: '20',
    });
    const list = await mountList({ dataSource });
    await untilLoaded(list);
    expect(await list.readItems()).to.eql(records(20));
  });

  it('is aborted for what has been scrolled past, and when the list leaves the page', async () => {
    const { wait, open } = gate();
    const server = fakeServer(100_000, { wait });
    const list = await mountList({ dataSource: server.source });
    await open();
    await untilLoaded(list);
    for (const index of [5050, 9050]) {
      list.positionViewAtIndex(index);
      await eventually(() => expect(server.requests.at(-1).start).to.equal(index - 50));
    }
    expect(server.requests.map(({ signal }) => signal.aborted)).to.eql([false, true, false]);
    const { parentElement } = list;
    list.remove();
    expect(server.requests[2].signal.aborted).to.equal(true);
    parentElement.append(list);
    await eventually(() => expect(server.requests).to.have.length(4));
    await open();
    await expectRows(list, ['Row 9050'], 9050);
  });

  for (const count of [250, 200]) {
    it(`goes on to the end of ${count} rows with no count`, async () => {
      const list = await mountList({
        dataSource: fakeServer(count, { statesCount: false }).source,
      });
      await expectRows(list, ['Row 0']);
      expect(list.itemAtIndex(0).ariaSetSize).to.equal('-1');
      expect(await list.readItems()).to.eql(records(count));
      await eventually(() => {
        list.positionViewAtEnd();
        expect([list.loading, list.count]).to.eql([false, count]);
      });
      await expectRows(list, [`Row ${count - 1}`], count - 1);
    });
  }

  it('keeps the place, the focus and the selection through a reload in which rows were added above', async () => {
    const server = fakeServer(1000);
    const list = await mountList({ dataSource: server.source, selectionMode: 'multiple' });
    await untilLoaded(list);
    list.positionViewAtIndex(540);
    await expectRows(list, ['Row 542'], 542);
    const row = list.itemAtIndex(542);
    await click(row);
    Object.assign(server, { first: -3, count: 1003 });
    list.reload();
    await expectRows(list, ['Row 542'], 545);
    expect([list.currentIndex, list.selectedIndices, box(row, list)[1]]).to.eql([545, [545], 60]);
    expect(document.activeElement).to.equal(row);
  });

  it('shows no row twice when the count changes between two pages', async () => {
    const server = fakeServer(1000);
    const list = await mountList({ dataSource: server.source });
    await untilLoaded(list);
    Object.assign(server, { first: -3, count: 1003 });
    list.positionViewAtIndex(95);
    await untilLoaded(list);
    for (const [index, text] of renderedTexts(list)) expect(text).to.equal(`Row ${index - 3}`);
  });

  it('forgets far pages, but not what was selected in them', async () => {
    const list = await mountList({
      dataSource: fakeServer(100_000).source,
      selectionMode: 'multiple',
    });
    await untilLoaded(list);
    list.selectedIndices = [3];
    for (let page = 1; page < 25; page++) {
      list.positionViewAtIndex(page * 100 + 50);
      await untilLoaded(list);
    }
    expect([list.dataAt(3), list.selectedItems]).to.eql([undefined, records(1, 3)]);
    list.sort = 'id descending';
    await expectRows(list, ['Row 99999']);
    expect([list.selectedIndices, list.selectionState]).to.eql([
      [],
      { all: false, keys: [3], ranges: [] },
    ]);
  });

  it('selects all with exceptions, through a sort, until the filter changes', async () => {
    const list = await mountList({ dataSource: fakeServer(350).source, selectMode: true });
    await untilLoaded(list);
    await click(list.itemAtIndex(0));
    await press('Control+a', ' ');
    list.sort = 'id descending';
    await untilLoaded(list);
    expect([list.selectedCount, list.selectionState]).to.eql([
      349,
      { all: true, keys: [0], ranges: [] },
    ]);
    expect(await list.readItems({ selected: true })).to.eql(records(349, 1).reverse());
    list.filterText = '2';
    expect(list.selectedCount).to.equal(0);
  });

  it('selects a range across rows that are not loaded', async () => {
    const list = await mountList({ dataSource: fakeServer(450).source, selectionMode: 'multiple' });
    await untilLoaded(list);
    await click(list.itemAtIndex(5));
    await press('Shift+End');
    await untilLoaded(list);
    expect([list.selectedCount, list.selectionState.ranges]).to.eql([
      445,
      [{ start: 100, end: 400 }],
    ]);
    expect(await list.readItems({ selected: true })).to.eql(records(445, 5));
  });

  for (const [cause, change] of Object.entries({
    'a sort': (list) => (list.sort = 'id descending'),
    'a filter': (list) => (list.filterText = '2'),
    'a reload': (list) => list.reload(),
    'a new count': (list, server) => {
      server.count++;
      list.positionViewAtIndex(250);
    },
  })) {
    it(`keeps no part of such a range after ${cause}, and says so`, async () => {
      const server = fakeServer(450);
      const list = await mountList({ dataSource: server.source, selectionMode: 'multiple' });
      await untilLoaded(list);
      await click(list.itemAtIndex(5));
      await press('Shift+End');
      await untilLoaded(list);
      const changes = record(list, 'u-selection-changed');
      change(list, server);
      await eventually(() => expect(changes.at(-1)?.detail).to.eql({ count: 0 }));
      expect(list.selectionState).to.eql({ all: false, keys: [], ranges: [] });
    });
  }

  it('fails to read rows that shift meanwhile, and reads them at the next try', async () => {
    const server = fakeServer(300);
    const list = await mountList({ dataSource: server.source });
    await untilLoaded(list);
    Object.assign(server, { first: -1, count: 301 });
    expect(await list.readItems().catch(String)).to.contain('came or went');
    expect(await list.readItems()).to.eql(records(301, -1));
  });

  it('starts the keyboard at the top after a sort, and warns of a key that repeats', async () => {
    const list = await mountList({ dataSource: fakeServer(1000).source });
    await untilLoaded(list);
    list.currentIndex = 500;
    await untilLoaded(list);
    expect(Object.assign(list, { sort: 'id descending' }).currentIndex).to.equal(0);
    list.dataSource = () => ({ items: [...records(2), ...records(1)] });
    await untilLoaded(list);
    expect(takeWarnings().join()).to.contain('the same key');
  });

  it('refuses to read too many rows, and asks for none of them', async () => {
    const server = fakeServer(10_000_000);
    const list = await mountList({ dataSource: server.source });
    const error = await list.readItems().catch((thrown) => thrown);
    expect([error.message, server.requests.length]).to.eql([
      '10,000,000 rows are too many to read. The most is 1,000,000.',
      1,
    ]);
  });

  it('lets a framework draw its rows, and asks again as they arrive', async () => {
    const list = await mountCollection('<u-list-view aria-label="Rows"></u-list-view>');
    list.addEventListener('u-range-changed', ({ detail: { start, end } }) => {
      const rowAt = (index) =>
        Object.assign(document.createElement('p'), {
          textContent: list.dataAt(index)?.name ?? '…',
        });
      list.replaceChildren(
        ...Array.from({ length: end - start }, (_, offset) => rowAt(start + offset)),
      );
    });
    list.dataSource = fakeServer(1000).source;
    await expectRows(list, ['Row 0']);
    list.positionViewAtIndex(500);
    await expectRows(list, ['Row 500'], 500);
  });
});

describe('A long array', () => {
  it('keeps its last rows until the latest sort and filter are ready', async () => {
    const list = await mountList({ model: records(100_000), currentIndex: 99_990 });
    const events = record(list, 'u-loaded');
    list.sort = 'name';
    expect([list.loading, list.dataAt(0).id]).to.eql([true, 0]);
    Object.assign(list, { sort: 'name descending', filterText: '9999' });
    await expectRows(list, ['Row 99999', 'Row 99998']);
    expect([list.currentIndex, list.contentY, events.map(({ detail }) => detail.count)]).to.eql([
      9,
      0,
      [19],
    ]);
  });
});

describe('sort and filterOf', () => {
  it('follow the language, and the fields that are named', async () => {
    const model = [
      ['Zon', 'ek'],
      ['Äng', 'ask'],
    ].map(([name, tree], id) => ({ id, name, tree }));
    const list = await mountList({ model, sort: [{ field: 'name' }], lang: 'de' });
    await expectRows(list, ['Äng', 'Zon']);
    list.lang = 'sv';
    await expectRows(list, ['Zon', 'Äng']);
    expect(Object.assign(list, { filterText: 'ask' }).count).to.equal(1);
    expect(Object.assign(list, { filterOf: 'name id' }).count).to.equal(0);
  });

  it('take a value that has no text as empty', async () => {
    const model = [Object.create(null), 'a'].map((value, id) => ({ id, value }));
    expect((await mountList({ model, sort: 'value' })).dataAt(0).id).to.equal(1);
  });

  it('warn of a sort that makes no sense', async () => {
    const list = await mountList({ model: records(2), sort: 'name upwards' });
    expect([takeWarnings().length, list.sort]).to.eql([1, []]);
  });
});
