import { expect } from '@open-wc/testing';
import { deepElements, eventually, laidOut, part } from '../support/dom.js';
import { mouseDown, startDrag } from '../support/gestures.js';
import { click, press } from '../support/input.js';
import { buttonsOf, restsAt } from '../support/list-items.js';
import { openFrame } from '../support/page.js';

async function openInbox() {
  const page = await openFrame('/examples/inbox.html');
  const list = page.document.getElementById('list');
  await laidOut(list);
  const use = async (name) => {
    const isNamed = (node) => (node.ariaLabel ?? node.textContent.trim()) === name;
    const button = await eventually(() => {
      const found = deepElements(page.document.body).find(
        (node) => node.matches('button, u-button') && node.checkVisibility() && isNamed(node),
      );
      expect(found, name).not.to.equal(undefined);
      return found;
    });
    await Promise.all(page.document.getAnimations().map(({ finished }) => finished));
    await click(button);
    await laidOut(list);
  };
  const showsFirst = (...ids) =>
    eventually(() => {
      const titles = ids.map((_, index) => list.itemAtIndex(index).firstElementChild.titleText);
      expect(titles.map((title) => Number(/\d+/.exec(title)))).to.eql(ids);
    });
  return { list, use, showsFirst };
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
});
