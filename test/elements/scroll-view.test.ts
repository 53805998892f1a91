import { expect, nextFrame } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, deepElements, eventually, laidOut, part, record } from '../harness/support/dom.js';
import { atRest, hover, mouseDown, wheel } from '../harness/support/gestures.js';
import { press } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import { block, mountScroller } from '../harness/support/scrollers.js';

/** A view that the mouse has passed over, so that it has the bars that it needs. */
async function mountView(attributes, content) {
  const view = await mountScroller(attributes, content, 'u-scroll-view');
  await hover([50, 50]);
  await hover([700, 550]);
  await laidOut(view);
  return view;
}

const barsOf = (view) => [...view.shadowRoot.querySelectorAll('u-scrollbar')];
const orientations = (view) => barsOf(view).map(({ orientation }) => orientation);

/** Counts the calls of a method while `action` runs. */
async function countCalls(object, name, action) {
  const original = object[name];
  let calls = 0;
  object[name] = function (...args) {
    calls++;
    return original.apply(this, args);
  };
  try {
    await action();
  } finally {
    object[name] = original;
  }
  return calls;
}

describe('<u-scroll-view>', () => {
  beforeEach(() => hover([700, 550]));
  behavesLikeEveryElement(
    `<u-scroll-view style="height: 100px"><u-label>${'Line<br>'.repeat(12)}</u-label></u-scroll-view>`,
    {
      focusable: true,
      // Scrolling makes its bars, so only the flickable can compare the ways of setting a position.
      except: ['rebound', 'contentX', 'contentY'],
    },
  );

  it('has a bar and a tab stop only while there is something to scroll', async () => {
    const view = await mountView('', block(100));
    const { style } = view.firstElementChild;
    const state = () => [orientations(view), view.getAttribute('tabindex')];
    expect(state()).to.eql([[], null]);
    style.height = '900px';
    await eventually(() => expect(state()).to.eql([['vertical'], '0']));
    style.width = '900px';
    await eventually(() => expect(state()).to.eql([['horizontal', 'vertical'], '0']));
    view.scrollTo(700, 600);
    style.cssText = 'height: 100px';
    await eventually(() => expect(state()).to.eql([[], null]));
    expect([view.scrollWidth, view.scrollHeight]).to.eql([200, 300]);
  });

  it('adds no blank line above its content when white space is kept', async () => {
    const view = await mountScroller('', block(100, 50), 'u-scroll-view');
    view.style.whiteSpace = 'pre';
    expect(box(view.firstElementChild, view)[1]).to.equal(0);
  });

  it('makes no bar until it is used, and shows one for its first scroll', async () => {
    const view = await mountScroller('', block(), 'u-scroll-view');
    expect(barsOf(view)).to.eql([]);
    view.scrollTop = 100;
    await laidOut(view);
    expect([view.scrollTop, view.scrollHeight]).to.eql([100, 2000]);
    await eventually(() =>
      expect(part(barsOf(view)[0], 'thumb').checkVisibility({ opacityProperty: true })).to.equal(
        true,
      ),
    );
  });

  it('keeps its bar on it when it is positioned, or inside another scroller', async () => {
    const view = await mountView();
    const expectBarInPlace = () =>
      eventually(() => expectClose(box(barsOf(view)[0], view), [176, 0, 24, 300], 0.1));
    const changes = [
      () => (view.style.position = 'relative'),
      () => (view.style.cssText += 'position: static; scale: 1'),
      () => (view.style.scale = ''),
      () => (view.parentElement.style.cssText = 'height: 100px; overflow: auto'),
    ];
    for (const change of changes) {
      await eventually(() => expect(barsOf(view)[0].active).to.equal(false));
      change();
      view.scrollTop += 100;
      await laidOut(view);
      view.parentElement.scrollTop = 50;
      view.scrollTop += 100;
      await expectBarInPlace();
    }
  });

  it('has its bar clipped with it once a scroll is over', async () => {
    const view = await mountView('vertical-scrollbar-policy="always-on"');
    view.scrollTop = 400;
    await laidOut(view);
    view.parentElement.style.cssText = 'height: 0; overflow: hidden';
    await eventually(() => expect(document.elementFromPoint(193, 150) === view).to.equal(false));
    expect(box(barsOf(view)[0], view)).to.eql([176, 0, 24, 300]);
  });

  it('scrolls for the wheel over its trough', async () => {
    const view = await mountView();
    await wheel([193, 200], { deltaY: 100 });
    await eventually(() => expect(view.contentY).to.be.above(0));
  });

  it('follows the policy of each bar', async () => {
    const view = await mountView(
      'horizontal-scrollbar-policy="always-on" vertical-scrollbar-policy="always-off"',
    );
    expect(orientations(view)).to.eql(['horizontal']);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`holds its bars at its edges wherever it is scrolled, with padding, in ${dir}`, async () => {
      const view = await mountView(`dir="${dir}"`, block(2000, 2000));
      view.style.padding = '10px 15px';
      for (const [offset, position] of [
        [0, 'static'],
        [500, 'static'],
        [5000, 'relative'],
        [700, 'relative'],
      ]) {
        await eventually(() => expect(barsOf(view).some(({ active }) => active)).to.equal(false));
        view.style.position = position;
        view.scrollTo(dir === 'rtl' ? -offset : offset, offset);
        await laidOut(view);
        const [horizontal, vertical] = barsOf(view).map((bar) => box(bar, view));
        expectClose(
          [...horizontal, ...vertical],
          [0, 276, 200, 24, dir === 'rtl' ? 0 : 176, 0, 24, 300],
          1,
          `at ${offset}`,
        );
      }
    });
  }

  it('lets a mouse select text rather than drag', async () => {
    const view = await mountView('', 'Some words. '.repeat(300));
    const mouse = await mouseDown([20, 200]);
    await mouse.moveBy(60, -100, 5);
    await mouse.lift();
    expect([String(getSelection()).length > 0, view.contentY]).to.eql([true, 0]);
  });

  it('is scrolled by its thumb, whose events stay inside', async () => {
    const view = await mountView('', block(1200));
    const escaped = record(view, 'u-moved', 'click', 'pointerdown');
    const mouse = await mouseDown([193, 30]);
    await mouse.moveBy(0, 66, 3);
    await mouse.lift();
    expect([view.contentY, escaped.length, document.activeElement === view]).to.eql([
      300,
      0,
      false,
    ]);
  });

  it('is scrolled by the keys', async () => {
    const view = await mountView();
    view.focus();
    await press('ArrowDown');
    await eventually(() => expect(view.contentY).to.be.above(0));
    await atRest(view);
    await press('End');
    await eventually(() => expect(view.contentY).to.equal(1700));
  });

  it('shortens its thumb in an overshoot', async () => {
    const view = await mountView('', block(600));
    view.contentY = -60;
    await eventually(() =>
      expectClose(box(part(barsOf(view)[0], 'thumb'), view), [194, 4, 3, 0.4 * 292], 0.6),
    );
  });

  it('renders nothing while it is flicked, and runs nothing once it is idle', async () => {
    const view = await mountView();
    let renders = 0;
    for (const element of deepElements(view))
      element.addController?.({ hostUpdate: () => renders++ });
    view.flick(0, -600);
    await atRest(view);
    expect(renders).to.equal(0);

    const thumb = part(barsOf(view)[0], 'thumb');
    await eventually(() =>
      expect(thumb.checkVisibility({ opacityProperty: true })).to.equal(false),
    );
    const frames = 10;
    const waitFrames = async () => {
      for (let frame = 0; frame < frames; frame++) await nextFrame();
    };
    expect(await countCalls(window, 'requestAnimationFrame', waitFrames)).to.equal(frames);
    expect(await countCalls(window, 'setTimeout', waitFrames)).to.equal(0);
  });
});
