import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import { behavesLikeEveryOverlay } from '../harness/suites/overlay.js';
import { eventually, part, record } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, touchDown } from '../harness/support/gestures.js';
import { click, press } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import { closing, expectFocus, mountIds, opening, panelBox } from '../harness/support/overlays.js';

function mountDrawer(attributes = '', content = '<button id="link">Home</button>') {
  return mountIds(
    `<u-drawer id="drawer" style="--u-drawer-size: 200px" ${attributes}>${content}</u-drawer>
    <button id="behind" style="flex: 1; padding: 0; border: 0">Behind</button>`,
  ).then((parts) => {
    parts.root.style.cssText = 'display: flex; height: 500px';
    return parts;
  });
}

const edgesOf = (drawer) => {
  const { left, top, right, bottom } = panelBox(drawer);
  return [left, top, right, bottom];
};

describe('<u-drawer>', () => {
  isNamedAndDescribed((attributes) => `<u-drawer open ${attributes}>Words</u-drawer>`, {
    role: 'dialog',
    takesLabels: false,
    isModal: true,
  });
  behavesLikeEveryElement('<u-drawer>Words</u-drawer>', { isOverlay: true, except: ['open'] });
  behavesLikeEveryOverlay('<u-drawer><button>Home</button></u-drawer>', { growsIn: 'width' });

  const [width, height] = [innerWidth, innerHeight];
  const edges = [
    ['edge="leading"', [4, 300], [1, 0], [0, 0, 200, height]],
    ['edge="trailing"', [width - 4, 300], [-1, 0], [width - 200, 0, width, height]],
    ['edge="leading" dir="rtl"', [width - 4, 300], [-1, 0], [width - 200, 0, width, height]],
    ['edge="top"', [400, 4], [0, 1], [0, 0, width, 200]],
    ['edge="bottom"', [400, height - 4], [0, -1], [0, height - 200, width, height]],
  ];

  for (const [attributes, start, [x, y], openEdges] of edges) {
    async function swipeOpenAndShut(pointerDown) {
      const { drawer, behind, link } = await mountDrawer(attributes);
      const clicks = record(behind, 'click');
      const expectOutBy = (length) =>
        eventually(() => {
          const shifted = openEdges.map((edge, side) => edge - length * (side % 2 ? y : x));
          expectClose(edgesOf(drawer), shifted, 1);
        });

      let pointer = await pointerDown(start);
      await pointer.moveBy(60 * x, 60 * y, 3);
      await expectOutBy(140);
      await pointer.moveBy(70 * x, 70 * y, 3);
      await expectOutBy(70);
      expect([drawer.open, drawer.position]).to.eql([false, 0.65]);
      await opening(drawer, () => pointer.letGo());
      await expectOutBy(0);
      await expectFocus(link);

      pointer = await pointerDown([start[0] + 170 * x, start[1] + 170 * y]);
      await pointer.moveBy(-120 * x, -120 * y, 4);
      await expectOutBy(120);
      await closing(drawer, () => pointer.letGo());
      expect(clicks).to.have.length(0);
    }
    it(`follows a mouse in and out with ${attributes}`, () => swipeOpenAndShut(mouseDown));
    itWithDevtools('touch', `follows a finger in and out with ${attributes}`, () =>
      swipeOpenAndShut(touchDown),
    );
  }

  it('goes back from a short, slow swipe, with no events', async () => {
    const { drawer } = await mountDrawer();
    const events = record(drawer, 'u-opened', 'u-closing', 'u-closed');
    const mouse = await mouseDown([4, 300]);
    await mouse.moveBy(60, 0, 3);
    await mouse.letGo();
    await eventually(() => expect(part(drawer, 'panel').checkVisibility()).to.equal(false));
    expect([drawer.open, events]).to.eql([false, []]);
  });

  it('stays open after a short drag on the scrim', async () => {
    const { drawer } = await mountDrawer();
    await opening(drawer);
    const mouse = await mouseDown([400, 300]);
    await mouse.moveBy(-40, 0, 3);
    await mouse.letGo();
    await eventually(() => expect([drawer.open, panelBox(drawer).left]).to.eql([true, 0]));
  });

  itWithDevtools('touch', 'opens for a short, quick swipe', async () => {
    const { drawer, root } = await mountDrawer();
    // The finger is below the end of the page.
    root.style.height = '20px';
    await opening(drawer, async () => (await touchDown([4, 300])).throwBy(72, 0));
    expect(panelBox(drawer).left).to.equal(0);
  });

  itWithDevtools('touch', 'leaves a finger to scroll its content first', async () => {
    const { drawer } = await mountDrawer('edge="top"', '<div style="height: 900px"></div>');
    await opening(drawer);
    const finger = await touchDown([400, 180]);
    await finger.moveBy(0, -150, 5);
    await finger.letGo();
    expect(drawer.open).to.equal(true);
    expect(drawer.shadowRoot.querySelector('u-scroll-view').scrollTop).to.be.above(50);
  });

  it('leaves clicks at the edge alone, and swipes where it is told to', async () => {
    const { drawer, behind } = await mountDrawer();
    const clicks = record(behind, 'click');
    await click([4, 300]);
    expect(clicks).to.have.length(1);
    for (const [x, settings] of [
      [40, {}],
      [4, { interactive: false }],
      [4, { interactive: true, dragMargin: 0 }],
    ]) {
      await Object.assign(drawer, settings).updateComplete;
      const mouse = await mouseDown([x, 300]);
      await mouse.moveBy(180, 0, 3);
      expect(drawer.position).to.equal(0);
      await mouse.lift();
    }
  });

  describe('inline', () => {
    it('pushes its neighbour aside, and blocks nothing', async () => {
      const { drawer, behind } = await mountDrawer('inline');
      expect(behind.offsetLeft).to.equal(0);
      behind.focus();
      await opening(drawer);
      expect([behind.offsetLeft, edgesOf(drawer)]).to.eql([200, [0, 0, 200, 500]]);
      await expectFocus(behind);
      await click(behind);
      await press('Escape');
      expect(drawer.open).to.equal(true);
      await expect(drawer).to.be.accessible();
      await closing(drawer);
      expect([behind.offsetLeft, drawer.firstElementChild.checkVisibility()]).to.eql([0, false]);
    });

    it('follows a swipe', async () => {
      const { drawer, behind } = await mountDrawer('inline');
      const mouse = await mouseDown([4, 300]);
      await mouse.moveBy(150, 0, 3);
      await eventually(() => expect(behind.offsetLeft).to.equal(150));
      await opening(drawer, () => mouse.letGo());
      expect(behind.offsetLeft).to.equal(200);
    });

    it('becomes modal and back while open', async () => {
      const { drawer, behind, link } = await mountDrawer('inline open');
      expect(behind.offsetLeft).to.equal(200);
      drawer.inline = false;
      await expectFocus(link);
      expect(behind.offsetLeft).to.equal(0);
      drawer.inline = true;
      await eventually(() => expect(behind.offsetLeft).to.equal(200));
      await click(behind);
      await expectFocus(behind);
      expect(drawer.open).to.equal(true);
    });
  });
});
