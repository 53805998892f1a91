import { expect } from '@open-wc/testing';
import { box, eventually, focused, laidOut } from '../../harness/support/dom.js';
import { click, press } from '../../harness/support/input.js';
import { expectClose } from '../../harness/support/numbers.js';
import { openFrame } from '../../harness/support/page.js';

describe('examples/recipes.html', () => {
  it('fills the view with a recipe, and closes back to the same place', async () => {
    const page = await openFrame('/examples/recipes.html');
    const list = page.document.getElementById('list');
    await page.document.fonts.ready;
    list.contentY = 150;
    await laidOut(list);
    const place = () => box(list.itemAtIndex(4), list);
    const [before, view] = [place(), box(list)];

    for (const [open, close] of [
      [() => click(list.itemAtIndex(4)), () => click(list.currentItem.querySelector('u-button'))],
      [() => press('Enter'), () => press('Escape')],
    ]) {
      await open();
      await eventually(() => expectClose(place(), view, 1));
      expect(list.currentItem.querySelector('p').checkVisibility()).to.equal(true);
      await close();
      await eventually(() => expectClose(place(), before, 1));
      expect(focused(page.document)).to.equal(list.itemAtIndex(4));
    }
  });
});
