import { expect } from '@open-wc/testing';
import { behavesLikeEveryCollection, collectionProperties } from '../harness/suites/collection.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import {
  expectRows,
  fakeServer,
  gate,
  mountCollection,
  records,
  renderedTexts,
  untilLoaded,
} from '../harness/support/collections.js';
import { box, eventually, part, record } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { click, press, type } from '../harness/support/input.js';
import { takeWarnings } from '../harness/support/warnings.js';

const node = (name, ...children) => ({ name, ...(children.length > 0 && { children }) });
const garden = () => [
  node('Vegetables', node('Roots', node('Parsnip'), node('Carrot')), node('Pea')),
  node('Herbs', node('Basil')),
  node('Compost'),
];

const markup = (content = '') => `<u-tree-view aria-label="Garden">${content}</u-tree-view>`;
const mountTree = (properties, content) =>
  mountCollection(markup(content), { model: garden(), keyOf: 'name', ...properties });
const names = (tree) => renderedTexts(tree).map(([, text]) => text);
const selected = (tree) => tree.selectedItems.map(({ name }) => name);
const checks = (tree) =>
  renderedTexts(tree)
    .map(([index]) => tree.itemAtIndex(index).ariaChecked[0])
    .join('');
const twistyOf = (tree, index) => tree.itemAtIndex(index).shadowRoot.querySelector('.twisty');

describe('<u-tree-view>', () => {
  behavesLikeEveryElement(
    `<u-tree-view model='["One", "Two"]' aria-label="Items" style="height: 100px"></u-tree-view>`,
    {
      focusable: true,
      values: { currentIndex: 1 },
      except: collectionProperties,
    },
  );
  behavesLikeEveryCollection(markup);

  it('has the keys of a tree', async () => {
    const tree = await mountTree();
    const toggles = record(tree, 'u-toggled');
    tree.focus();
    const steps = [
      ['ArrowRight', 'Vegetables', 5],
      ['ArrowRight', 'Roots', 5],
      ['ArrowRight', 'Roots', 7],
      ['ArrowDown', 'Parsnip', 7],
      ['ArrowRight', 'Parsnip', 7],
      ['ArrowLeft', 'Roots', 7],
      ['ArrowLeft', 'Roots', 5],
      ['End', 'Compost', 5],
      ['*', 'Compost', 6],
    ];
    for (const [key, name, count] of steps) {
      await press(key);
      expect([key, tree.dataAt(tree.currentIndex).name, tree.count]).to.eql([key, name, count]);
      expect(document.activeElement).to.equal(tree.currentItem);
    }
    expect(toggles.map(({ detail }) => [detail.item.name, detail.expanded])).to.eql([
      ['Vegetables', true],
      ['Roots', true],
      ['Roots', false],
    ]);
    await type('pe');
    expect(tree.dataAt(tree.currentIndex).name).to.equal('Pea');
  });

  it('opens for its arrow without selecting, and keeps what is open and selected inside a closed branch', async () => {
    const tree = await mountTree({ selectionMode: 'multiple', expandedKeys: ['Roots'] });
    await click(twistyOf(tree, 0));
    await click(tree.itemAtIndex(3));
    tree.collapse(0);
    expect([names(tree), selected(tree), tree.selectedIndices]).to.eql([
      ['Vegetables', 'Herbs', 'Compost'],
      ['Carrot'],
      [],
    ]);
    expect([tree.currentIndex, document.activeElement === tree.currentItem]).to.eql([0, true]);
    tree.expand(0);
    expect([tree.isExpanded(1), tree.selectedIndices, tree.expandedKeys]).to.eql([
      true,
      [3],
      ['Roots', 'Vegetables'],
    ]);
  });

  it('keeps its state by key in a new model, and drops the selection of what has gone', async () => {
    const tree = await mountTree({ selectionMode: 'multiple' });
    tree.expandAll();
    tree.selectedIndices = [2, 6];
    expect(selected(tree)).to.eql(['Parsnip', 'Basil']);
    tree.model = garden().slice(1);
    expect([names(tree), tree.selectedIndices]).to.eql([['Herbs', 'Basil', 'Compost'], [1]]);
    expect(tree.selectedItems[0]).to.equal(tree.model[0].children[0]);
    tree.collapseAll();
    expect([tree.count, tree.selectedCount]).to.eql([2, 1]);
  });

  it('ticks what is inside an item, and shows a parent as mixed or ticked by its children', async () => {
    const tree = await mountTree({ selectMode: true });
    await click(tree.itemAtIndex(0));
    expect(selected(tree)).to.eql(['Vegetables', 'Roots', 'Parsnip', 'Carrot', 'Pea']);
    tree.expandAll();
    await click(tree.itemAtIndex(2));
    expect([checks(tree), selected(tree)]).to.eql(['mmfttfff', ['Carrot', 'Pea']]);
    await press(' ');
    expect(checks(tree)).to.equal('tttttfff');
    await press('Control+a', 'Home', ' ');
    expect(checks(tree)).to.equal('fffffttt');
  });

  it('leaves a disabled item as it is when its parent is ticked', async () => {
    const tree = await mountTree({ selectMode: true, disabledOf: ({ name }) => name === 'Pea' });
    await click(tree.itemAtIndex(0));
    expect(selected(tree)).to.eql(['Vegetables', 'Roots', 'Parsnip', 'Carrot']);
    await press(' ');
    expect(selected(tree)).to.eql([]);
  });

  it('sorts each level, and opens the way to a match only while the filter lasts', async () => {
    const tree = await mountTree({ sort: 'name', filterText: 'ar' });
    expect(names(tree)).to.eql(['Vegetables', 'Roots', 'Carrot', 'Parsnip']);
    tree.filterText = 'herbs';
    tree.expand(0);
    expect(names(tree)).to.eql(['Herbs', 'Basil']);
    tree.filterText = '';
    expect(names(tree)).to.eql(['Compost', 'Herbs', 'Basil', 'Vegetables']);
  });

  it('fetches children when they are opened, ticks them with their parent, and tries again after a failure', async () => {
    const { wait, open } = gate();
    const asked = [];
    const childrenOf = async ({ name }) => {
      asked.push(name);
      await wait();
      if (asked.length === 1) throw new Error('Offline');
      return [node(`${name} seed`)];
    };
    const tree = await mountTree({
      model: [node('Bean'), node('Pea')],
      childrenOf,
      hasChildrenOf: ({ name }) => !name.includes(' '),
      selectMode: true,
    });
    await click(tree.itemAtIndex(1));
    await press('ArrowRight');
    expect([names(tree), tree.loading]).to.eql([['Bean', 'Pea', ''], true]);
    await open();
    await click(
      await eventually(() => expect(part(tree, 'retry')).to.exist && part(tree, 'retry')),
    );
    await open();
    await expectRows(tree, ['Bean', 'Pea', 'Pea seed']);
    tree.collapse(1);
    tree.expand(1);
    expect([checks(tree), asked]).to.eql(['ftt', ['Pea', 'Pea']]);
  });

  it('pages through a branch of millions from a data source, and keeps its place in a reload', async () => {
    const server = fakeServer(5_000_000);
    const dataSource = (request) =>
      request.parent
        ? server.source(request)
        : {
            items: [
              { id: 'all', name: 'All', children: true },
              { id: 'z', name: 'Last' },
            ],
            count: 2,
          };
    const tree = await mountCollection(markup(), {
      dataSource,
      selectMode: true,
      expandedKeys: ['all'],
    });
    await eventually(() => expect(tree.count).to.equal(5_000_002));
    await click(tree.itemAtIndex(2));
    for (let page = 1; page < 6; page++) {
      tree.positionViewAtIndex(page * 900_000);
      await untilLoaded(tree);
    }
    tree.reload();
    await untilLoaded(tree);
    await expectRows(tree, ['Row 4499999'], 4_500_000);
    expect(box(tree.itemAtIndex(4_500_000), tree)[1]).to.be.closeTo(0, 1);
    tree.positionViewAtEnd();
    await expectRows(tree, ['Row 4999999', 'Last'], 5_000_000);
    tree.collapse(0);
    expect([checks(tree), selected(tree), server.requests[0].parent.id]).to.eql([
      'mf',
      ['Row 1'],
      'all',
    ]);
  });

  it('ticks all the rows of a data source, with those that are not loaded', async () => {
    const tree = await mountCollection(markup(), {
      dataSource: fakeServer(250).source,
      selectMode: true,
    });
    await untilLoaded(tree);
    await click(tree.itemAtIndex(1));
    await press('Control+a', ' ');
    expect([tree.selectedCount, tree.selectionState]).to.eql([
      249,
      { all: true, keys: [1], ranges: [] },
    ]);
    expect(await tree.readItems({ selected: true })).to.eql(records(250).toSpliced(1, 1));
  });

  it('does not tick the items of a later model, and follows one to another parent', async () => {
    const tree = await mountTree({
      selectMode: true,
      expandedKeys: ['Herbs', 'Pots'],
      currentIndex: 2,
    });
    tree.selectAll();
    tree.model = [
      node('Pots', node('Mint'), node('Sage'), node('Basil')),
      node('Herbs', node('Dill')),
    ];
    expect([checks(tree).slice(0, 4), tree.currentIndex]).to.eql(['mfft', 3]);
  });

  it('fetches the children of the latest copy of an item in a reload', async () => {
    const childrenOf = async ({ place }) => [node(place)];
    const model = [{ name: 'Pot', place: 'Shed' }];
    const tree = await mountTree({
      model,
      childrenOf,
      hasChildrenOf: 'place',
      expandedKeys: ['Pot'],
    });
    await expectRows(tree, ['Pot', 'Shed']);
    tree.model = [{ name: 'Pot', place: 'Porch' }];
    tree.reload();
    await expectRows(tree, ['Pot', 'Porch']);
  });

  it('opens an item that holds itself only once', async () => {
    const loop = node('Loop');
    loop.children = [loop, ...records(1)];
    const tree = await mountTree({ model: [loop], selectMode: true });
    tree.expandAll();
    tree.selectAll();
    tree.filterText = 'row';
    expect(names(tree)).to.eql(['Loop', 'Loop', 'Row 0']);
    expect(takeWarnings().join()).to.contain('the same key');
  });

  it('draws a template after an icon, between its header and footer', async () => {
    const content =
      '<template><b>{{name}}!</b></template><p slot="header">Top</p><p slot="footer">End</p>';
    const tree = await mountTree({ iconOf: () => 'folder' }, content);
    const row = tree.itemAtIndex(0);
    expect([row.querySelector('b').textContent, part(row, 'icon').name]).to.eql([
      'Vegetables!',
      'folder',
    ]);
  });

  itWithDevtools('read the accessibility tree', "tells each row's level and state", async () => {
    const tree = await mountTree({ expandedKeys: ['Herbs'] });
    const rows = (await accessibleNodes('treeitem')).map(({ name, level, expanded }) => [
      name,
      level,
      expanded,
    ]);
    expect(rows).to.eql([
      ['Vegetables', 1, false],
      ['Herbs', 1, true],
      ['Basil', 2, undefined],
      ['Compost', 1, undefined],
    ]);
    expect([tree.itemAtIndex(3).ariaPosInSet, tree.itemAtIndex(3).ariaSetSize]).to.eql(['3', '3']);
  });
});
