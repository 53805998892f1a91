import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import {
  box,
  eventually,
  focused,
  laidOut,
  mount,
  part,
  record,
  updated,
} from '../harness/support/dom.js';
import { itWithDevtools, withMedia } from '../harness/support/engine.js';
import { mouseDown, startDrag, touchDown, wheel } from '../harness/support/gestures.js';
import { onceSettled } from '../harness/support/hurry.js';
import { press } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';

const plain = '<div id="a">A</div><div id="b"><input></div><div id="c">C</div>';
const long = '<u-scroll-view><div style="height: 600px">Long</div></u-scroll-view>'.repeat(3);

async function mountView(attributes = '', pages = plain) {
  const view = await mount(
    `<u-swipe-view style="height: 200px" ${attributes}>${pages}</u-swipe-view>`,
    'width: 300px; margin: 150px 250px',
  );
  await laidOut(view);
  return view;
}

/** Waits for the page at an index to be current, and to fill the view. */
function restsOn(view, index) {
  return onceSettled(view, () => {
    expect([view.currentIndex, view.moving]).to.eql([index, false]);
    expectClose(box(view.currentItem, view), box(view), 1);
  });
}

describe('<u-swipe-view>', () => {
  behavesLikeEveryElement(
    '<u-swipe-view style="height: 80px"><div>One</div><div>Two</div></u-swipe-view>',
    { focusable: true, values: { currentIndex: 1 } },
  );

  it('slides for its methods, and leaves only the current page live', async () => {
    const view = await mountView();
    const events = record(view, 'u-current-changed');
    view.decrementCurrentIndex();
    view.incrementCurrentIndex();
    view.querySelector('input').focus({ preventScroll: true });
    expect([view.moving, focused().localName]).to.eql([true, 'input']);
    view.setCurrentIndex(9);
    view.incrementCurrentIndex();
    await restsOn(view, 2);
    expect(focused() === part(view, 'scroller')).to.equal(true);
    expect(events.map(({ detail }) => detail.index + detail.item.id)).to.eql(['1b', '2c']);
    const [a] = view.children;
    expect([...view.children].map(({ inert }) => inert)).to.eql([true, true, false]);
    a.remove();
    await updated(view);
    expect(a.inert).to.equal(false);
  });

  it('does not take actions or overlays for pages', async () => {
    const others = `<u-action text="Save"></u-action><u-dialog>Sure?</u-dialog><u-menu></u-menu>
      <u-toast>Saved</u-toast><u-drawer>Places</u-drawer><dialog></dialog><div popover></div>`;
    const view = await mountView('', others + plain);
    expect([view.count, view.currentItem.id]).to.eql([3, 'a']);
    expect([...view.querySelectorAll('[inert]')].map(({ id }) => id)).to.eql(['b', 'c']);
    await restsOn(view, 0);
    view.setCurrentIndex(2);
    await restsOn(view, 2);
  });

  it('stays on its page through resizes, hiding, moves and changes of children', async () => {
    const view = await mountView('current-index="1"');
    const [a, b] = view.children;
    const changes = [
      [1, () => (view.style.width = '133.3px')],
      [2, () => view.prepend(document.createElement('div'))],
      [1, () => (a.hidden = true)],
      [1, () => view.parentElement.append(view)],
      [1, () => (view.dir = 'rtl')],
      [1, () => (view.orientation = 'vertical')],
      [
        1,
        () => (view.hidden = true),
        () => (view.style.height = '90px'),
        () => (view.hidden = false),
      ],
      [0, () => (view.hidden = true), () => (view.currentIndex = 0), () => (view.hidden = false)],
      [2, () => view.setCurrentIndex(2), () => view.parentElement.append(view)],
      [1, () => (view.currentIndex = 1), () => b.remove()],
    ];
    for (const [index, ...steps] of changes) {
      for (const step of steps) {
        step();
        await laidOut(view);
      }
      await restsOn(view, index);
    }
    expect(view.currentItem.id).to.equal('c');
  });

  it('stays on its page when the text direction changes around it', async () => {
    const view = await mountView('current-index="1"');
    await restsOn(view, 1);
    await laidOut(view);
    view.parentElement.dir = 'rtl';
    // Asking the view would have it measure itself.
    await eventually(() => expectClose(box(view.children[1], view), box(view), 1));
  });

  for (const [attributes, [x, y], forward] of [
    ['', [-1, 0], 'ArrowRight'],
    ['dir="rtl"', [1, 0], 'ArrowLeft'],
    ['orientation="vertical"', [0, -1], 'ArrowDown'],
  ]) {
    it(`settles on a page after drags, keys and the wheel ${attributes}`, async () => {
      const view = await mountView(attributes, '<div>Page</div>'.repeat(5));
      for (const [distance, index] of [
        [40, 0],
        [170, 1],
      ]) {
        const mouse = await startDrag(await mouseDown(view), [x, y]);
        await mouse.moveBy(x * distance, y * distance, 2);
        await mouse.letGo();
        await restsOn(view, index);
      }
      await press(forward);
      expect(view.currentIndex).to.equal(2);
      await wheel(view, { deltaX: -60 * x, deltaY: -60 * y });
      await restsOn(view, 3);
      await press('Home');
      expect(view.currentIndex).to.equal(0);
    });
  }

  it('follows a mouse that leaves it, from a page that scrolls', async () => {
    const view = await mountView('', long);
    const mouse = await startDrag(await mouseDown(view), [-1, 0]);
    await mouse.moveBy(-200, 0, 2);
    await mouse.letGo();
    await restsOn(view, 1);
  });

  it('turns one page for a short flick, and none unless interactive', async () => {
    const view = await mountView();
    await (await mouseDown(view)).throwBy(-120, 0);
    await restsOn(view, 1);
    view.interactive = false;
    await updated(view);
    await (await mouseDown(view)).throwBy(-120, 0);
    await wheel(view, { deltaX: 100 });
    await press('ArrowRight');
    await restsOn(view, 1);
  });

  it('leaves arrows to a field, and the wheel to a scroller in a page', async () => {
    const view = await mountView('current-index="1"');
    view.querySelector('input').focus();
    await press('ArrowRight');
    await restsOn(view, 1);
    const column = await mountView('orientation="vertical"', long);
    view.parentElement.hidden = true;
    await wheel(column, { deltaY: 100 });
    await eventually(() => expect(column.currentItem.scrollTop).to.be.above(0));
    await restsOn(column, 0);
  });

  it('settles when something else has scrolled it', async () => {
    const view = await mountView();
    part(view, 'scroller').scrollLeft = 500;
    await restsOn(view, 2);
  });

  itWithDevtools(
    'touch',
    'turns under a finger, and lets a page scroll the other way',
    async () => {
      const view = await mountView('', long);
      const finger = await touchDown(view);
      await finger.moveBy(0, -80, 5);
      await finger.letGo();
      expect(view.currentItem.scrollTop).to.be.above(30);
      await restsOn(view, 0);
      await (await touchDown(view)).throwBy(-110, 0);
      await restsOn(view, 1);
    },
  );

  itWithDevtools('touch', 'turns upright only once the page is at its end', async () => {
    const view = await mountView('orientation="vertical"', long);
    const finger = await touchDown(view);
    await finger.moveBy(0, -130, 5);
    await finger.letGo();
    await restsOn(view, 0);
    view.currentItem.scrollTop = 400;
    await laidOut(view);
    await (await touchDown(view)).throwBy(0, -110);
    await restsOn(view, 1);
  });

  itWithDevtools('emulate media', 'does not slide under reduced motion', () =>
    withMedia({ 'prefers-reduced-motion': 'reduce' }, async () => {
      const view = await mountView();
      view.setCurrentIndex(2);
      expectClose(box(view.currentItem, view), box(view), 1);
    }),
  );
});
