import { expect, nextFrame } from '@open-wc/testing';
import { eventually, record } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import {
  atRest,
  mouseDown,
  recordSignals,
  startDrag,
  touchDown,
  wheel,
} from '../harness/support/gestures.js';
import { hurried } from '../harness/support/hurry.js';
import { click, press } from '../harness/support/input.js';
import { block, mountScroller } from '../harness/support/scrollers.js';

const [up, down] = [
  [0, -1],
  [0, 1],
];
const itWithTouch = (title, test) => itWithDevtools('send touches', title, test);
const thrown = [
  'drag-started',
  'movement-started',
  'drag-ended',
  'flick-started',
  'flick-ended',
  'movement-ended',
];
const bigButton = '<button style="display: block; width: 100%; height: 2000px">Button</button>';

async function mountNested(attributes) {
  const inner = `<u-flickable ${attributes} style="height: 280px">${block(340)}</u-flickable>`;
  const outer = await mountScroller('', inner + block());
  return [outer, outer.firstElementChild];
}

for (const [pointerDown, test, attributes, name] of [
  [mouseDown, it, '', 'a mouse'],
  [touchDown, itWithTouch, 'touch-physics="toolkit"', 'a finger with toolkit physics'],
]) {
  describe(`<u-flickable> under ${name}`, () => {
    test('follows the drag on both axes, from after the threshold', async () => {
      const flickable = await mountScroller(attributes, block(2000, 2000));
      const pointer = await startDrag(await pointerDown([150, 250]), [-1, -1]);
      expect([flickable.contentX, flickable.contentY]).to.eql([0, 0]);
      await pointer.moveBy(-30, -70, 2);
      expect(flickable).to.include({
        contentX: 30,
        contentY: 70,
        scrollTop: 70,
        draggingHorizontally: true,
        draggingVertically: true,
      });
      await pointer.letGo();
      expect(flickable).to.include({ contentY: 70, moving: false });
    });

    test('follows a pointer that has left it', async () => {
      const flickable = await mountScroller(attributes, block());
      flickable.style.marginTop = '200px';
      const pointer = await startDrag(await pointerDown([100, 250]), up);
      await pointer.moveBy(0, -170, 4);
      await pointer.letGo();
      expect(flickable.contentY).to.equal(170);
    });

    test('follows in right-to-left text, and when it is scaled', async () => {
      const flickable = await mountScroller(`${attributes} dir="rtl"`, block(100, 1000));
      flickable.style.cssText += 'scale: 2; transform-origin: 0 0';
      const pointer = await pointerDown([50, 100]);
      await pointer.moveBy(60, 0, 2);
      await pointer.moveBy(80, 0);
      expect([flickable.contentX, flickable.scrollLeft]).to.eql([760, -40]);
    });

    test('coasts when thrown, and neither clicks nor selects', async () => {
      const flickable = await mountScroller(
        attributes,
        `<a href="#away">${'Some words. '.repeat(900)}</a>`,
      );
      const [signals, clicks] = [recordSignals(flickable), record(document.body, 'click')];
      await (await pointerDown([50, 280])).throwBy(0, -120);
      await hurried(flickable, atRest(flickable));
      expect(flickable.contentY).to.be.above(80);
      expect([signals, clicks.length, location.hash, String(getSelection())]).to.eql([
        thrown,
        0,
        '',
        '',
      ]);
    });

    test('stretches by half past the end, and rebounds', async () => {
      const flickable = await mountScroller(attributes);
      const pointer = await startDrag(await pointerDown([100, 50]), down);
      await pointer.moveBy(0, 100, 2);
      expect(flickable.contentY).to.equal(-50);
      await pointer.letGo();
      await atRest(flickable);
      expect(flickable.contentY).to.equal(0);
    });

    test('stops a flick on a press, which does not click', async () => {
      const flickable = await mountScroller(`${attributes} flick-deceleration="50"`, bigButton);
      const events = record(flickable.firstElementChild, 'pointerdown', 'click');
      flickable.flick(0, -400);
      const pointer = await pointerDown([100, 100]);
      const { contentY } = flickable;
      await pointer.lift();
      await nextFrame();
      expect([flickable.contentY, flickable.moving, events.length]).to.eql([contentY, false, 0]);
      await (await pointerDown([100, 200])).lift();
      await eventually(() =>
        expect(events.map(({ type }) => type)).to.eql(['pointerdown', 'click']),
      );
    });

    test('hands the drag to the scroller around it, from its end', async () => {
      const [outer, inner] = await mountNested(`${attributes} content-y="60"`);
      const pointer = await startDrag(await pointerDown([100, 250]), up);
      await pointer.moveBy(0, -50);
      expect([inner.contentY, outer.contentY]).to.eql([60, 50]);
    });

    test('hands the drag on when it reaches its end on the way', async () => {
      const [outer, inner] = await mountNested(attributes);
      const pointer = await startDrag(await pointerDown([100, 270]), up);
      await pointer.moveBy(0, -200, 20);
      await pointer.letGo();
      await atRest(inner);
      expect([inner.contentY, outer.contentY]).to.eql([60, 120]);
    });

    test('keeps a press from the content for pressDelay, and for good if it drags', async () => {
      const flickable = await mountScroller(`${attributes} press-delay="60000"`, bigButton);
      const events = record(flickable.firstElementChild, 'pointerdown', 'pointerup', 'click');
      const types = () => events.splice(0).map(({ type }) => type);

      await (await startDrag(await pointerDown([100, 200]), up)).letGo();
      expect(types()).to.eql([]);

      const tapping = await pointerDown([100, 100]);
      expect(types()).to.eql([]);
      await tapping.lift();
      await eventually(() => expect(events).to.have.length(3));
      expect(types()).to.eql(['pointerdown', 'pointerup', 'click']);

      flickable.pressDelay = 50;
      await pointerDown([100, 200]);
      await eventually(() => expect(types()).to.eql(['pointerdown']));
    });

    test('keeps still along an axis that is ruled out, and when not interactive', async () => {
      for (const setting of ['flickable-direction="horizontal-flick"', 'interactive="false"']) {
        const flickable = await mountScroller(`${attributes} ${setting}`);
        await (await pointerDown([100, 250])).throwBy(0, -120);
        expect([flickable.contentY, flickable.moving]).to.eql([0, false]);
        flickable.remove();
      }
    });

    test('ends its drag when it is removed in the middle', async () => {
      const flickable = await mountScroller(attributes);
      const signals = recordSignals(flickable);
      const pointer = await startDrag(await pointerDown([100, 250]), up);
      flickable.remove();
      await pointer.throwBy(0, -100);
      expect(signals).to.eql(['drag-started', 'movement-started', 'drag-ended', 'movement-ended']);
    });
  });
}

describe('<u-flickable> with controls inside', () => {
  it('leaves a drag to an element that handles its own, and to a modal dialog', async () => {
    // WebKit scrolls any scroller towards a pressed mouse outside it, so the dialog lies over this one.
    const dialog = '<dialog style="height: 200px; margin: 0"></dialog>';
    const flickable = await mountScroller(
      '',
      `<div style="height: 300px; touch-action: none"></div>${dialog}${block()}`,
    );
    await (await mouseDown([100, 250])).throwBy(0, -100);
    flickable.children[1].showModal();
    await (await mouseDown(flickable.children[1])).throwBy(0, -90);
    expect(flickable.contentY).to.equal(0);
  });

  it('leaves a drag in an input to select its text, and a link to be clicked', async () => {
    const input =
      '<input value="Some words to select" style="display: block; width: 180px; height: 60px">';
    const flickable = await mountScroller('', `${input}<a href="#">Link</a>${block(2000, 900)}`);
    const [field, link] = flickable.children;
    const mouse = await mouseDown([120, 30]);
    await mouse.moveBy(-100, 0, 5);
    await mouse.lift();
    expect([field.selectionEnd > field.selectionStart, flickable.contentX]).to.eql([true, 0]);

    const clicks = record(link, 'click');
    link.addEventListener('click', (event) => event.preventDefault());
    await click(link);
    expect(clicks).to.have.length(1);
  });
});

describe('<u-flickable> scrolled by the browser', () => {
  it('reports the wheel as a movement, and not at an end', async () => {
    const flickable = await mountScroller();
    const signals = recordSignals(flickable);
    await wheel(flickable, { deltaY: -120 });
    await nextFrame();
    expect(signals).to.eql([]);
    await wheel(flickable, { deltaY: 120 });
    await eventually(() =>
      expect(signals).to.eql([
        'movement-started',
        'flick-started',
        'flick-ended',
        'movement-ended',
      ]),
    );
    expect(flickable.contentY).to.be.above(0);
  });

  for (const [name, interrupt] of Object.entries({
    wheel: (flickable) => wheel(flickable, { deltaY: 1 }),
    key: () => press('x'),
  })) {
    it(`stops a flick for the ${name}`, async () => {
      const flickable = await mountScroller('flick-deceleration="1"');
      flickable.focus();
      flickable.flick(0, -50);
      await interrupt(flickable);
      await atRest(flickable);
      expect(flickable.contentY).to.be.below(250);
    });
  }

  it('scrolls by keys when focused, and keeps a tabindex that the page gave it', async () => {
    const flickable = await mountScroller('tabindex="-1"');
    flickable.focus();
    await press('End');
    await eventually(() => expect(flickable.atYEnd).to.equal(true));
    expect(flickable.tabIndex).to.equal(-1);
  });

  itWithTouch('pans natively for a finger, with the signals of a drag and a flick', async () => {
    const flickable = await mountScroller('', block(20_000));
    const [signals, cancels] = [recordSignals(flickable), record(flickable, 'pointercancel')];
    const finger = await touchDown([100, 280]);
    await finger.moveBy(0, -60, 3);
    await eventually(() => expect(flickable.dragging).to.equal(true));
    await finger.throwBy(0, -150, 3);
    await eventually(() => expect(signals).to.eql(thrown));
    expect(cancels.map(({ isTrusted }) => isTrusted)).to.eql([true]);
  });

  itWithTouch('adds a rubber band at the end, which the finger can take back', async () => {
    const flickable = await mountScroller('content-y="30"');
    const finger = await touchDown([100, 20]);
    const moves = record(flickable, 'touchmove');
    await finger.moveBy(0, 80, 8);
    // While it scrolls, the browser passes moves on to the page in its own time.
    await eventually(() => expect(moves.at(-1).touches[0].clientY).to.equal(100));
    await eventually(() => expect(flickable.contentY).to.be.below(0));
    const stretched = flickable.contentY;
    await finger.moveBy(0, 100, 5);
    await eventually(() => expect(flickable.contentY).to.equal(stretched - 50));
    await finger.moveBy(0, -60, 6);
    await eventually(() =>
      expect([flickable.contentY, flickable.scrollTop]).to.eql([stretched - 20, 0]),
    );
    await finger.moveBy(0, -130, 13);
    await eventually(() => expect(flickable.contentY).to.be.above(0));
    await finger.moveBy(0, 150, 10);
    await finger.letGo();
    await hurried(flickable, atRest(flickable));
    expect(flickable.contentY).to.equal(0);
  });

  itWithTouch(
    'overshoots when a native fling hits the end, unless told to stop there',
    async () => {
      for (const [behavior, overshoots] of [
        ['drag-and-overshoot-bounds', true],
        ['stop-at-bounds', false],
      ]) {
        const flickable = await mountScroller(`content-y="330" bounds-behavior="${behavior}"`);
        const changes = record(flickable, 'u-view-changed');
        await (await touchDown([100, 20])).throwBy(0, 270, 5);
        await eventually(() => expect([flickable.contentY, flickable.moving]).to.eql([0, false]));
        expect(changes.some(({ detail }) => detail.y < 0)).to.equal(overshoots);
        flickable.remove();
      }
    },
  );

  itWithTouch('keeps stretching when the touched node is replaced', async () => {
    const flickable = await mountScroller();
    const finger = await touchDown([100, 20]);
    await finger.moveBy(0, 60, 3);
    await eventually(() => expect(flickable.contentY).to.be.below(0));
    const stretched = flickable.contentY;
    flickable.innerHTML = block();
    await finger.moveBy(0, 100, 5);
    await eventually(() => expect(flickable.contentY).to.equal(stretched - 50));
  });

  itWithTouch(
    'stretches instead of scrolling a page that is locked, or that it is kept from',
    async () => {
      const flickable = await mountScroller('', block(), 'u-flickable', block(3000));
      for (const [{ style }, name, value] of [
        [document.body, 'overflow', 'hidden'],
        [flickable, 'overscrollBehavior', 'contain'],
      ]) {
        style[name] = value;
        flickable.contentY = 1650;
        await nextFrame();
        const finger = await touchDown([100, 280]);
        await finger.moveBy(0, -200, 10);
        const seen = [flickable.contentY > 1700, scrollY];
        await finger.letGo();
        await hurried(flickable, atRest(flickable));
        style[name] = '';
        expect(seen, name).to.eql([true, 0]);
      }
    },
  );

  itWithTouch('stops a native fling for cancelFlick()', async () => {
    const flickable = await mountScroller('', block(50_000));
    await (await touchDown([100, 290])).throwBy(0, -240, 6);
    await eventually(() => expect(flickable.flicking).to.equal(true));
    flickable.cancelFlick();
    expect(flickable.flicking).to.equal(false);
    const { contentY } = flickable;
    await eventually(() => expect(getComputedStyle(flickable).overflowY).to.equal('auto'));
    // Left alone it would go about 1,000 px further; the browser takes a few frames to hear.
    expect(flickable.contentY - contentY).to.be.below(400);
  });

  for (const [start, when] of [
    [60, 'from its end'],
    [0, 'when it reaches its end'],
  ]) {
    itWithTouch(`hands a finger to the scroller around it ${when}`, async () => {
      const [outer, inner] = await mountNested(`content-y="${start}"`);
      const finger = await touchDown([100, 270]);
      await finger.moveBy(0, -200, 20);
      await eventually(() =>
        expect(outer.contentY).to.be.within(160 - (60 - start), 200 - (60 - start)),
      );
      expect(inner.contentY).to.equal(60);
    });
  }
});
