import { expect } from '@open-wc/testing';
import {
  expectRows,
  fakeServer,
  gate,
  mountCollection,
  records,
  textOfRow,
  untilLoaded,
} from '../support/collections.js';
import { box, eventually, part, record } from '../support/dom.js';
import { itWithDevtools } from '../support/engine.js';
import { hover, recordSignals, startDrag, touchDown } from '../support/gestures.js';
import { click, press } from '../support/input.js';

/** The properties that hold objects, or that scroll, which the shared element suite cannot sample. */
export const collectionProperties = [
  ...[
    'model',
    'dataSource',
    'sort',
    'filterText',
    'delegate',
    'keyOf',
    'selectedIndices',
    'expandedKeys',
  ],
  ...['rebound', 'contentX', 'contentY', 'contentWidth', 'contentHeight', 'leftMargin'],
];

/** What the list, grid, tree and table share. `markup` is given content, and shows each item's `name`. */
export function behavesLikeEveryCollection(markup) {
  const mountWith = (properties, content = '') => mountCollection(markup(content), properties);

  describe('like every collection', () => {
    it('sorts and filters, leaves the array alone, and keeps the selection with its items', async () => {
      const model = Object.freeze(['Item 10', 'Élan', '', 'item 9'].map((name) => ({ name })));
      const view = await mountWith({ model, selectionMode: 'single', selectedIndices: [0] });
      const events = record(view, 'u-loaded');
      view.sort = 'name';
      await expectRows(view, ['Élan', 'item 9', 'Item 10', '']);
      expect(view.selectedIndices).to.eql([2]);
      view.filterText = ' ELAN ';
      expect([view.count, view.dataAt(0), view.selectedIndices, view.selectedItems]).to.eql([
        1,
        model[1],
        [],
        [model[0]],
      ]);
      Object.assign(view, { filterText: '', sort: [] });
      expect(view.selectedIndices).to.eql([0]);
      expect(events.map(({ detail }) => detail.count)).to.eql([4, 1, 4]);
    });

    it('makes a row current, selects it and activates it for a click', async () => {
      const view = await mountWith({ model: records(3), selectionMode: 'single' });
      const events = record(
        view,
        'u-current-changed',
        'u-selection-changed',
        'u-activated',
        'u-end-reached',
      );
      view.model = records(4);
      await click(view.itemAtIndex(1));
      expect(events.map(({ type }) => type)).to.have.members([
        'u-end-reached',
        'u-current-changed',
        'u-selection-changed',
        'u-activated',
      ]);
      expect([view.currentIndex, view.selectedItems, events.at(-1).detail.item]).to.eql([
        1,
        [view.model[1]],
        view.model[1],
      ]);
    });

    it('reaches the last of ten million rows, and asks only for those near the view', async () => {
      const server = fakeServer(10_000_000);
      const view = await mountWith({ dataSource: server.source });
      await expectRows(view, ['Row 0']);
      await click(view.itemAtIndex(0));
      await press('Control+End');
      await expectRows(view, ['Row 9999999'], 9_999_999);
      await eventually(() => {
        const [, top, , height] = box(view.currentItem, view);
        expect(top + height).to.be.closeTo(300, 1);
      });
      expect(view.currentItem.matches(':focus-within')).to.equal(true);
      view.positionViewAtIndex(7_300_000, 'center');
      await expectRows(view, ['Row 7300000'], 7_300_000);
      expect(server.requests.length).to.be.below(7);
      await hover(view);
      await eventually(() => expect(part(view, 'scrollbar')).to.exist);
    });

    itWithDevtools('touch', 'follows a finger and a flick, and reports both', async () => {
      const view = await mountWith({ model: records(1000) });
      const signals = recordSignals(view);
      const finger = await startDrag(await touchDown(view), [0, -1]);
      await finger.moveBy(0, -100, 4);
      await finger.letGo();
      await eventually(() => expect([view.moving, view.contentY > 90]).to.eql([false, true]));
      view.flick(0, -400);
      await eventually(() => expect(new Set(signals).size).to.equal(6));
    });

    it('shows placeholders, and then the rows, and its empty slot only once it knows', async () => {
      const { wait, open } = gate();
      const server = fakeServer(1000, { wait });
      const view = await mountWith({ dataSource: server.source }, '<p slot="empty">None</p>');
      const isEmpty = () => view.querySelector('[slot=empty]').checkVisibility();
      expect([view.loading, view.count, isEmpty()]).to.eql([true, 0, false]);
      await open();
      await expectRows(view, ['Row 0']);
      view.positionViewAtIndex(550);
      expect([textOfRow(view.itemAtIndex(550)), view.itemAtIndex(550).ariaBusy]).to.eql([
        '',
        'true',
      ]);
      await open();
      await expectRows(view, ['Row 550'], 550);
      server.count = 0;
      view.reload();
      await open();
      await eventually(() => expect(isEmpty()).to.equal(true));
    });

    it('says that a source has failed, and tries again for its button', async () => {
      const server = fakeServer(5);
      const error = new Error('Offline');
      const view = await mountWith({});
      const failures = record(view, 'u-load-failed');
      view.dataSource = (request) => {
        if (failures.length === 0) throw error;
        return server.source(request);
      };
      await eventually(() =>
        expect(part(view, 'failure').textContent).to.contain('could not be loaded'),
      );
      expect([view.loading, failures.map(({ detail }) => detail.error)]).to.eql([false, [error]]);
      part(view, 'retry').focus();
      await press('Enter');
      await untilLoaded(view);
      await expectRows(view, ['Row 0', 'Row 1']);
      expect(part(view, 'failure')).to.equal(null);
    });
  });
}
