import { expect } from '@open-wc/testing';
import { fakeServer, records, untilLoaded } from '../support/collections.js';
import { eventually, focused, laidOut } from '../support/dom.js';
import { devtools, itWithDevtools } from '../support/engine.js';
import { click, press } from '../support/input.js';
import { expectFilled, heightOf, idsInView, rested, rowWith, topOf } from '../support/lists.js';

/** Runs `look` last before the next paint, where a resize observer runs. */
function beforePaint(look) {
  return new Promise((resolve, reject) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      try {
        look();
        // Observing again within this frame would be an error.
        setTimeout(resolve);
      } catch (error) {
        reject(error);
      }
    });
    observer.observe(document.documentElement);
  });
}

const textsIn = (view, selector) =>
  [...view.querySelectorAll(selector)].map(({ textContent }) => textContent);

/**
 * What a framework's collection components must do. `show(name, props)` renders one, with React's
 * names for the functions that render, and gives `{ view, update(props), unmount() }`. `Note` is a
 * component that shows "<context> <the id it was made for> <its id now>", and is in `notes` while it lives.
 */
export function rendersRows({ h, show, Note, notes, activated = 'onu-activated' }) {
  const style = { width: '600px', height: '400px' };
  const row = ({ id }) => h('div', { 'data-id': id, style: { height: `${heightOf(id)}px` } }, id);
  const note = ({ id }) => h(Note, { id });
  const listItem = ({ id }) => h('u-listitem', { 'data-id': id }, id);
  const list = (props) =>
    show('ListView', { style, keyOf: 'id', model: records(10_000), renderItem: row, ...props });

  it('fills the view in the first frame, and in the frame of each jump', async () => {
    const { view } = list();
    await beforePaint(() => expectFilled(view));
    for (const top of [200_000, 199_000, 5000, 0]) {
      const before = idsInView(view)[0];
      view.scrollTop = top;
      await eventually(() => expect(view.scrollTop).to.be.closeTo(top, 5000));
      await beforePaint(() => expectFilled(view));
      expect(idsInView(view)[0]).not.to.equal(before);
    }
  });

  it('puts a row where it is asked to, and keeps rows still as others are measured', async () => {
    const { view } = list();
    await laidOut(view);
    view.positionViewAtIndex(5000);
    await beforePaint(() => expect(topOf(view, 5000)).to.be.closeTo(0, 1));
    await rested(view);
    for (let step = 0; step < 4; step++) {
      const [id] = idsInView(view);
      const top = topOf(view, id);
      view.scrollTop -= 330;
      await laidOut(view);
      expect(topOf(view, id)).to.be.closeTo(top + 330, 1);
    }
  });

  it('keeps the place of a short list whose items are all replaced', async () => {
    const { view, update } = list({ keyOf: '', model: records(11) });
    await laidOut(view);
    view.scrollTop = 100;
    await rested(view);
    update({ model: records(11) });
    await laidOut(view);
    expect(view.scrollTop).to.be.closeTo(100, 1);
  });

  it("gives rows the application's context, and no other item's state", async () => {
    const { view } = list({ renderItem: note });
    await laidOut(view);
    view.positionViewAtIndex(700);
    await laidOut(view);
    expect(textsIn(view, 'p')).to.include('given 700 700');
    for (const text of textsIn(view, 'p')) expect(text).to.match(/^given (\d+) \1$/);
  });

  it('keeps the nodes of a row that moves, and follows a new render function', async () => {
    const { view, update } = list();
    await laidOut(view);
    const second = rowWith(view, 1);
    update({ model: records(50, 1) });
    await laidOut(view);
    expect([rowWith(view, 1) === second, topOf(view, 1)]).to.eql([true, 0]);
    update({ renderItem: ({ name }, index) => h('p', null, `${name} at ${index}`) });
    await beforePaint(() => expect(textsIn(view, 'p')[0]).to.equal('Row 1 at 0'));
  });

  it('never renders an item that has gone with a function that no longer knows it', async () => {
    const propsFor = (model) => ({
      model,
      renderItem: ({ id }) => h('p', null, model.find((item) => item.id === id).name),
    });
    const { view, update } = list(propsFor(records(3)));
    await laidOut(view);
    update(propsFor(records(2, 1)));
    await beforePaint(() => expect(textsIn(view, 'p')).to.eql(['Row 1', 'Row 2']));
  });

  it('gives list items their roles and the focus, and passes on events', async () => {
    const ids = [];
    const { view } = list({
      renderItem: listItem,
      selectionMode: 'single',
      [activated]: ({ detail }) => ids.push(detail.item.id),
    });
    await laidOut(view);
    await click(rowWith(view, 1));
    await press('End', 'Enter');
    await eventually(() => expect(ids).to.eql([1, 9999]));
    expect([focused() === rowWith(view, 9999), focused().role]).to.eql([true, 'option']);
    expect(view.querySelectorAll('div[role]')).to.have.length(0);
  });

  it('renders what a data source gives, and never a row that has yet to load', async () => {
    const { view } = list({ model: undefined, dataSource: fakeServer(50_000).source });
    await eventually(() => expectFilled(view));
    view.positionViewAtIndex(40_000);
    await untilLoaded(view);
    await eventually(() => expect(topOf(view, 40_000)).to.be.closeTo(0, 1));
    expectFilled(view);
  });

  it('renders headings, and lets the next one push the pinned one out', async () => {
    const { view } = list({
      sectionOf: ({ id }) => `S${Math.floor(id / 5)}`,
      renderSection: (name) => h('b', null, name),
    });
    await laidOut(view);
    const pinned = () => view.querySelector('[slot=heading] b').closest('[data-section]');
    const next = () => view.querySelector('[slot=rows] [data-section=S1]').getBoundingClientRect();
    view.scrollTop = next().top - view.getBoundingClientRect().top - 10;
    await eventually(() => {
      expect(pinned().textContent).to.equal('S0');
      expect(pinned().getBoundingClientRect().bottom).to.be.closeTo(next().top, 1);
    });
  });

  it('renders the tiles of a grid and the rows of a tree', async () => {
    const grid = show('GridView', { style, model: records(10_000), renderItem: note });
    const model = [{ id: 1, children: [{ id: 2 }] }];
    const tree = show('TreeView', { style, model, renderItem: note });
    await beforePaint(() => expect(textsIn(grid.view, 'p')).to.include('given 7 7'));
    grid.view.positionViewAtEnd();
    tree.view.expand(0);
    await beforePaint(() => {
      expect(textsIn(grid.view, 'p')).to.include('given 9999 9999');
      expect(textsIn(tree.view, '[role=treeitem] p')).to.eql(['given 1 1', 'given 2 2']);
    });
  });

  it("renders a table's cells and details, and drops them with their column", async () => {
    const columns = [{ field: 'name' }, { field: 'id', renderCell: note }];
    const { view, update } = show('TableView', {
      style,
      columns,
      dataSource: fakeServer(50_000).source,
      renderDetails: ({ name }) => h('b', null, name),
    });
    await eventually(() => expect(textsIn(view, '[role=row] p')).to.include('given 0 0'));
    view.showDetails(1);
    await beforePaint(() => expect(textsIn(view, 'b')).to.eql(['Row 1']));
    update({ columns: columns.slice(0, 1) });
    await eventually(() => expect([notes.size, textsIn(view, 'p')]).to.eql([0, []]));
  });

  it('unmounts the rows that leave, and all of them with the model or the view', async () => {
    const { view, update, unmount } = list({ renderItem: note });
    await laidOut(view);
    for (const index of [1000, 2000, 3000]) {
      view.positionViewAtIndex(index);
      await laidOut(view);
    }
    expect(notes.size).to.equal(view.renderedRange.end - view.renderedRange.start);
    update({ model: [] });
    await eventually(() => expect(notes.size).to.equal(0));
    update({ model: records(3) });
    await eventually(() => expect(notes.size).to.equal(3));
    unmount();
    expect(notes.size).to.equal(0);
  });

  itWithDevtools('collect garbage', 'frees the rows that have left', async () => {
    const { view } = list();
    await laidOut(view);
    const first = new WeakRef(rowWith(view, 3));
    // React keeps the tree before last.
    for (const index of [1000, 2000, 3000]) {
      view.positionViewAtIndex(index);
      await laidOut(view);
    }
    await eventually(async () => {
      await devtools('HeapProfiler.collectGarbage');
      expect(!!first.deref(), 'the row is held').to.equal(false);
    });
  });
}
