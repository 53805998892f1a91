import { expect } from '@open-wc/testing';
import { box, eventually, focused, laidOut } from '../../harness/support/dom.js';
import { openExample } from '../../harness/support/examples.js';
import { click, press, type } from '../../harness/support/input.js';
import { expectClose } from '../../harness/support/numbers.js';
import { openFrame } from '../../harness/support/page.js';

describe('examples/recipes.html', () => {
  it('fills the view with a recipe, and closes back to the same place, also for Back', async () => {
    const { page, byId } = await openExample('recipes', 600);
    const list = byId('list');
    list.positionViewAtIndex(4, 'center');
    await laidOut(list);
    const place = () => box(list.itemAtIndex(4), list);
    const [before, view] = [place(), box(list)];
    const expectInHistory = (recipe) =>
      eventually(() =>
        expect(new URLSearchParams(page.location.search).get('recipe')).to.equal(recipe),
      );

    for (const [open, close] of [
      [() => click(list.itemAtIndex(4)), () => click(list.currentItem.querySelector('u-button'))],
      [() => press('Enter'), () => press('Escape')],
      [() => page.history.forward(), () => page.history.back()],
    ]) {
      await open();
      await eventually(() => expectClose(place(), view, 1));
      await expectInHistory('avocado-toast');
      expect(list.currentItem.querySelector('li').checkVisibility()).to.equal(true);
      await close();
      await eventually(() => expectClose(place(), before, 1));
      await expectInHistory(null);
      expect(focused(page.document)).to.equal(list.itemAtIndex(4));
    }
  });

  it('opens the recipe in its address, and stays on the page when that is closed', async () => {
    const page = await openFrame('/examples/recipes.html?recipe=pancakes');
    const list = page.document.getElementById('list');
    await eventually(() => expect(list.expandedIndex).to.equal(1));
    list.expandedIndex = -1;
    await eventually(() => expect(page.location.search).to.equal(''));
  });

  it('finds recipes by ingredient and by chip, and has a picture of each', async () => {
    const { use, byId } = await openExample('recipes', 600);
    const list = byId('list');
    const pictures = list.model.map(({ name }) => name.toLowerCase().replaceAll(' ', '-'));
    for (const name of pictures)
      expect((await fetch(`/examples/recipes/pictures/${name}.svg`)).ok, name).to.equal(true);

    await click(byId('search'));
    await type(' LEMON ');
    await use('Quick');
    expect(list.model.map(({ name }) => name)).to.eql(['Hummus', 'Salmon with lemon']);
    await click(byId('search'));
    await type('curd');
    await use('Show all');
    expect(list.count).to.equal(24);
  });
});
