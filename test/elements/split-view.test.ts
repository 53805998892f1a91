import { expect } from '@open-wc/testing';
import { sum } from '../../src/elements/split-view/pane-sizes.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, laidOut, mount, part, record, updated } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, touchDown } from '../harness/support/gestures.js';
import { centerOf, click, press, tap } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import { expectFocus, mountIds } from '../harness/support/overlays.js';
import { takeWarnings } from '../harness/support/warnings.js';

/** The panes share 500 pixels, in either orientation. */
async function mountSplit(attributes = '') {
  const ids = await mountIds(`
    <u-split-view id="view" style="width: 502px; height: 502px" ${attributes}>
      <nav id="side" aria-label="Folders" preferred-size="120" minimum-size="10gu" maximum-size="40%" collapse-below="50">
        <button id="folder">Inbox</button>
      </nav>
      <u-action></u-action><u-dialog></u-dialog><p hidden></p>
      <u-text-area id="text" aria-label="Text" minimum-size="100"></u-text-area>
      <div id="details" preferred-size="100"><div id="half" style="height: 50%"></div></div>
    </u-split-view>`);
  const handles = [...ids.view.shadowRoot.querySelectorAll('[part=handle]')];
  const expectSizes = (sizes) =>
    eventually(() => {
      const side = ids.view.orientation === 'vertical' ? 3 : 2;
      expectClose(
        [ids.side, ids.text, ids.details].map((pane) => box(pane)[side]),
        sizes,
        0.1,
        'boxes',
      );
      expectClose(ids.view.sizes, sizes, 0.01, 'sizes');
    });
  return { ...ids, handles, expectSizes };
}

describe('<u-split-view>', () => {
  behavesLikeEveryElement(
    '<u-split-view style="height: 100px"><div preferred-size="100">One</div><div>Two</div></u-split-view>',
    { focusable: true, except: ['sizes'] },
  );

  for (const [attributes, [x, y]] of [
    ['', [1, 0]],
    ['dir="rtl"', [-1, 0]],
    ['orientation="vertical"', [0, 1]],
  ]) {
    async function dragWithinLimits(pointerDown) {
      const { view, handles, expectSizes } = await mountSplit(attributes);
      const changes = record(view, 'u-sizes-changed');
      await expectSizes([120, 280, 100]);
      const pointer = await pointerDown(handles[0]);
      await pointer.moveBy(30 * x, 30 * y);
      await expectSizes([150, 250, 100]);
      expect([view.resizing, changes.length]).to.eql([true, 0]);
      await pointer.moveBy(200 * x, 200 * y);
      await expectSizes([200, 200, 100]);
      await pointer.moveBy(-290 * x, -290 * y);
      await pointer.lift();
      await expectSizes([80, 320, 100]);
      expect(changes.map(({ detail }) => detail.sizes)).to.eql([[80, 320, 100]]);
    }
    it(`follows a mouse ${attributes}`, () => dragWithinLimits(mouseDown));
    itWithDevtools('touch', `follows a finger ${attributes}`, () => dragWithinLimits(touchDown));
  }

  it('collapses on release below the threshold, and is restored by a double click', async () => {
    const { view, handles, folder, expectSizes } = await mountSplit();
    const events = record(view, 'u-pane-collapsed', 'u-pane-expanded');
    folder.focus();
    const mouse = await mouseDown(handles[0]);
    await mouse.moveBy(-90, 0, 2);
    await expectSizes([80, 320, 100]);
    await mouse.lift();
    await expectSizes([0, 400, 100]);
    expect(part(view, 'pane').inert).to.equal(true);
    await expectFocus(handles[0]);
    const point = [2, centerOf(handles[0])[1]];
    await click(point);
    await click(point);
    await expectSizes([120, 280, 100]);
    expect(events.map(({ type, detail }) => `${type} ${detail.index}`)).to.eql([
      'u-pane-collapsed 0',
      'u-pane-expanded 0',
    ]);
  });

  it('finds room for a pane that comes back after its neighbour has taken it all', async () => {
    const view = await mount(`<u-split-view style="width: 501px; height: 100px">
      <div preferred-size="120"></div><div></div>
    </u-split-view>`);
    await laidOut(view);
    part(view, 'handle').focus();
    await press('End');
    expectClose(view.sizes, [500, 0], 0.01);
    await press('Enter');
    expectClose(view.sizes, [120, 380], 0.01);
  });

  it('opens a collapsed pane only for a drag past the threshold', async () => {
    const { handles, expectSizes } = await mountSplit('sizes="0 400 100"');
    for (const [distance, sizes] of [
      [30, [0, 400, 100]],
      [60, [80, 320, 100]],
    ]) {
      const mouse = await mouseDown([2, centerOf(handles[0])[1]]);
      await mouse.moveBy(distance, 0);
      await mouse.lift();
      await expectSizes(sizes);
    }
  });

  itWithDevtools('touch', 'collapses on a double tap', async () => {
    const { handles, expectSizes } = await mountSplit();
    await tap(handles[1]);
    await tap(handles[1]);
    await expectSizes([120, 380, 0]);
  });

  it('is a window splitter to the keyboard, in the order of the panes', async () => {
    const { folder, text, handles, expectSizes } = await mountSplit();
    const aria = ({ ariaLabel, ariaValueMin, ariaValueNow, ariaValueMax }) =>
      [ariaLabel, ariaValueMin, ariaValueNow, ariaValueMax].join();
    expect(handles.map(aria)).to.eql(['Folders,16,24,40', 'Resize,0,20,64']);
    folder.focus();
    await press('Tab');
    for (const [key, sizes] of [
      ['ArrowRight', [136, 264, 100]],
      ['Enter', [0, 400, 100]],
      ['Enter', [136, 264, 100]],
      ['Home', [80, 320, 100]],
      ['End', [200, 200, 100]],
    ]) {
      await press(key);
      await expectSizes(sizes);
    }
    await press('Tab');
    await expectFocus(text);
    await press('Tab', 'End');
    await expectSizes([80, 100, 320]);
    await press('Home');
    await expectSizes([80, 420, 0]);
    await press('Enter');
    await expectSizes([80, 100, 320]);
  });

  it('gives a change of size to the pane that fills, and forgets no size', async () => {
    const { view, half, details, expectSizes } = await mountSplit();
    expect(box(half)[3]).to.equal(251);
    view.sizes = [150, 200, 150];
    for (const [width, sizes] of [[702, [150, 400, 150]], [92], [502, [150, 200, 150]]]) {
      view.style.width = `${width}px`;
      if (sizes) await expectSizes(sizes);
      else await eventually(() => expect(sum(view.sizes)).to.be.closeTo(90, 0.01));
    }
    view.collapse(2);
    await expectSizes([150, 350, 0]);
    view.sizes = undefined;
    await expectSizes([120, 280, 100]);
    details.setAttribute('preferred-size', '20gu');
    await expectSizes([120, 220, 160]);
    details.remove();
    await updated(view);
    expect([view.sizes, details.hasAttribute('slot')]).to.eql([[120, 381], false]);
  });

  it('keeps sizes for panes that are yet to come, and one pane open', async () => {
    const view = await mount('<u-split-view sizes="100, 300" style="width: 401px"></u-split-view>');
    view.innerHTML = '<p></p><p></p>';
    expect(view.sizes).to.eql([100, 300]);
    view.collapse(0);
    view.collapse(1);
    expect(view.sizes).to.eql([0, 400]);
  });

  it('keeps what a pane has scrolled to through a collapse and a new neighbour', async () => {
    const { view, scroller } = await mountIds(`<u-split-view id="view" style="height: 100px">
      <u-scroll-view id="scroller"><div style="height: 500px"></div></u-scroll-view><p></p>
    </u-split-view>`);
    scroller.scrollTop = 120;
    for (const change of [
      () => view.collapse(0),
      () => view.expand(0),
      () => view.prepend(document.createElement('p')),
    ]) {
      change();
      await laidOut(view);
    }
    expect([view.sizes.length, scroller.scrollTop]).to.eql([3, 120]);
  });

  it('warns of bad sizes, limits and indexes', async () => {
    const { view, side, expectSizes } = await mountSplit();
    view.sizes = [NaN];
    view.collapse(7);
    side.setAttribute('minimum-size', 'wide');
    await expectSizes([120, 280, 100]);
    expect(takeWarnings().map((warning) => /sizes|no pane 7|minimum-size/.exec(warning)[0])).to.eql(
      ['sizes', 'no pane 7', 'minimum-size'],
    );
  });
});
