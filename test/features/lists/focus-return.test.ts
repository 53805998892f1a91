import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { encloses } from '../../../src/dom/flat-tree.js';
import { eventually, focused, laidOut, part, record } from '../../harness/support/dom.js';
import { click, press } from '../../harness/support/input.js';
import { menuOf } from '../../harness/support/list-items.js';
import { messages, mountList, rowWith } from '../../harness/support/lists.js';
import { closing, opening } from '../../harness/support/overlays.js';

const delegate = ({ id }) => html`
  <u-listitem data-id=${id} trailing-actions="erase"><button>Row ${id}</button></u-listitem>
`;
const action = '<u-action id="erase" text="Delete"></u-action>';

async function mountWith(overlayMarkup, isFrameworks = false) {
  const list = await mountList(isFrameworks ? {} : { delegate }, 'key-of="id"');
  list.insertAdjacentHTML('afterend', overlayMarkup + action);
  let range = { start: 0, end: 0 };
  // With no keys, Lit shows other items in the same elements.
  const draw = () => render(list.model.slice(range.start, range.end).map(delegate), list);
  list.addEventListener('u-range-changed', ({ detail }) => draw((range = detail)));
  const setModel = (model) => {
    list.model = model;
    if (isFrameworks) draw();
  };
  setModel(messages(1000));
  await laidOut(list.parentElement);
  const remove = (...ids) => setModel(list.model.filter(({ id }) => !ids.includes(id)));
  return { list, overlay: list.nextElementSibling, setModel, remove };
}

async function expectEnterOpens(list, id) {
  const clicks = record(list, 'u-activated');
  await press('Enter');
  expect(clicks.map(({ detail }) => detail.item.id)).to.eql([id]);
}

describe('the focus, when an overlay that was opened from a row closes,', () => {
  it("goes to a deleted row's place after a toast's Undo", async () => {
    const { list, overlay, setModel, remove } = await mountWith(
      '<u-toast action-text="Undo"></u-toast>',
    );
    const { model } = list;
    overlay.addEventListener('u-triggered', () => setModel(model));
    await click(rowWith(list, 3));
    await opening(overlay, () => {
      remove(3);
      overlay.show('Deleted');
    });
    await closing(overlay, () => click(part(overlay, 'action')));
    const id = Number(focused().dataset.id);
    expect(id).to.be.oneOf([3, 4]);
    await expectEnterOpens(list, id);
  });

  it('goes to the place of the last deletion, when one toast tells of two', async () => {
    const { list, overlay, remove } = await mountWith('<u-toast action-text="Undo"></u-toast>');
    await click(rowWith(list, 1));
    await opening(overlay);
    await click(rowWith(list, 5));
    remove(5);
    overlay.show('Deleted');
    await closing(overlay, () => click(part(overlay, 'action')));
    await expectEnterOpens(list, 6);
  });

  for (const markup of [
    '<u-dialog title-text="Sure?"><button>OK</button></u-dialog>',
    '<u-popover aria-label="More"><button>OK</button></u-popover>',
    '<u-menu aria-label="More"><u-menu-item text="OK"></u-menu-item></u-menu>',
  ]) {
    for (const isFrameworks of [false, true]) {
      const name = `${markup.match(/[\w-]+/)}, ${isFrameworks ? "a framework's" : 'drawn'} rows`;

      it(`follows the item, or takes its neighbour: ${name}`, async () => {
        const { list, overlay, setModel, remove } = await mountWith(markup, isFrameworks);
        for (const [from, change, to] of [
          [3, () => remove(1, 3), 4],
          [4, () => setModel([...messages(2, 5000), ...list.model]), 4],
          [4, () => list.positionViewAtIndex(500), 4],
        ]) {
          await click(rowWith(list, from));
          await opening(overlay);
          change();
          await laidOut(list);
          await closing(overlay, () => press('Escape'));
          await expectEnterOpens(list, to);
        }
      });
    }
  }

  it('goes back to the control in a row that has stayed', async () => {
    const { list, overlay, remove } = await mountWith('<u-dialog title-text="Sure?"></u-dialog>');
    const button = rowWith(list, 3).querySelector('button');
    await click(button);
    await opening(overlay);
    remove(1);
    await closing(overlay);
    expect(focused() === button).to.equal(true);
  });

  it('stays in a list that has been emptied', async () => {
    const { list, overlay, setModel } = await mountWith('<u-dialog title-text="Sure?"></u-dialog>');
    await click(rowWith(list, 3));
    await opening(overlay);
    setModel([]);
    await closing(overlay);
    expect(document.activeElement === list).to.equal(true);
  });

  it('goes to the neighbour when a row goes with its own menu open', async () => {
    const { list, remove } = await mountWith('');
    await click(rowWith(list, 3));
    await press('Shift+F10');
    await eventually(() => expect(encloses(menuOf(rowWith(list, 3)), focused())).to.equal(true));
    remove(3);
    await laidOut(list);
    await expectEnterOpens(list, 4);
  });

  it("is not given to another item by the browser's own dialog", async () => {
    const { list, overlay, remove } = await mountWith('<dialog><button>OK</button></dialog>');
    await click(rowWith(list, 3));
    overlay.showModal();
    remove(3);
    await laidOut(list);
    await press('Escape');
    expect(list.currentItem.dataset.id).to.equal('4');
  });
});
