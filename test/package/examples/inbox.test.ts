import { expect } from '@open-wc/testing';
import { eventually, part } from '../../harness/support/dom.js';
import { desktop, openExample, phone } from '../../harness/support/examples.js';
import { mouseDown, startDrag } from '../../harness/support/gestures.js';
import { click, press, type } from '../../harness/support/input.js';
import { buttonsOf, restsAt } from '../../harness/support/list-items.js';

async function openInbox(width = 600) {
  const example = await openExample('inbox', width);
  const list = example.byId('list');
  const showsFirst = (...ids) =>
    eventually(() => {
      const titles = ids.map((_, index) => list.itemAtIndex(index).firstElementChild.titleText);
      expect(titles.map((title) => Number(/\d+/.exec(title)))).to.eql(ids);
    });
  return { ...example, list, showsFirst };
}

describe('examples/inbox.html', () => {
  it('deletes a message by a swipe, and undoes that', async () => {
    const { list, use, showsFirst } = await openInbox();
    const row = list.itemAtIndex(1);
    const mouse = await startDrag(await mouseDown(row), [1, 0]);
    await mouse.moveBy(70, 0, 3);
    await mouse.letGo();
    await restsAt(row, 52);
    await click(buttonsOf(row, 'leading')[0]);
    await showsFirst(100_000, 99_998);
    await use('Undo');
    await showsFirst(100_000, 99_999, 99_998);
    expect(list.count).to.equal(100_000);
  });

  it('deletes a selection, also of everything, and undoes that', async () => {
    const { list, use, showsFirst } = await openInbox();
    await use('Select');
    await click(list.itemAtIndex(0));
    await click(list.itemAtIndex(2));
    await use('Delete selected');
    await showsFirst(99_999, 99_997);

    await use('Select');
    await click(list.itemAtIndex(1));
    await press('Control+a');
    await use('Delete selected');
    expect(list.querySelector('[slot=empty]').checkVisibility()).to.equal(true);
    await use('Undo');
    await showsFirst(99_999, 99_997);
  });

  it('reorders and refreshes', async () => {
    const { list, use, showsFirst } = await openInbox();
    await use('Reorder');
    const { left, top } = part(list.itemAtIndex(0), 'handle').getBoundingClientRect();
    const dragging = await mouseDown([left + 10, top + 30]);
    await dragging.moveBy(0, 80, 4);
    await dragging.lift();
    await showsFirst(99_999, 100_000);

    const pulling = await startDrag(await mouseDown([200, 100]), [0, 1]);
    await pulling.moveBy(0, 200, 4);
    await pulling.letGo();
    await showsFirst(100_001, 99_999);
  });

  // WebKit's history works only for the first frame that adds to it.
  for (const width of [desktop, phone]) {
    it(`reads, answers and deletes mail at ${width} px`, async () => {
      const { page, list, use, find, byId } = await openInbox(width);
      const [layout, inbox] = [byId('layout'), byId('inbox')];
      await click(list.itemAtIndex(1));
      await find('Reply');
      expect([byId('subject').titleText, inbox.active]).to.eql([
        'A change of plan 99999',
        width === desktop,
      ]);
      if (width === phone) await use('Back');
      else page.history.back();
      await eventually(() => expect(layout.depth).to.equal(1));

      await use('Compose');
      await find('Send');
      await type('Choir');
      await use('Close', 'Compose');
      expect(byId('draft').elements.to.value).to.equal('Choir');
      await use('Send');
      expect(list.model[0].sender).to.equal('To Choir');
      await find('Compose');

      await click(list.itemAtIndex(3));
      await use('Reply', 'Send');
      await find('Compose');
      expect(list.model[0]).to.include({
        subject: 'Re: Your receipt 99998',
        sender: 'To Night trains',
      });

      await click(list.itemAtIndex(1));
      await use('Delete message');
      expect([list.count, list.model[1].id]).to.eql([100_001, 100_000]);
      expect([layout.depth, inbox.active]).to.eql([1, true]);
    });
  }
});
