import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { box, eventually, laidOut, part, record, updated } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, startDrag, touchDown } from '../harness/support/gestures.js';
import { onceSettled } from '../harness/support/hurry.js';
import { centerOf } from '../harness/support/input.js';
import { messages, mountList, rowWith, topOf } from '../harness/support/lists.js';
import { expectClose } from '../harness/support/numbers.js';
import { mountIds } from '../harness/support/overlays.js';

async function mountLaidOut(markup) {
  const ids = await mountIds(markup, 'width: 400px; margin: 100px 200px');
  await laidOut(ids.root);
  return ids;
}

/** Makes each change, and expects an element to be where it was. */
async function expectStill(element, root, changes) {
  const before = box(element, root);
  for (const change of changes) {
    change();
    await laidOut(root);
    expectClose(box(element, root), before, 1, String(change));
  }
}

describe('a swipe view whose pages change', () => {
  const mountView = (attributes = '') =>
    mountLaidOut(`
      <u-swipe-view id="view" current-index="1" style="height: 200px" ${attributes}>
        <div id="a">A</div><div id="b">B</div><div id="c">C</div>
      </u-swipe-view>`);

  async function holdsPage(pointerDown, attributes, [x, y]) {
    const { view, a, b, c } = await mountView(attributes);
    const pointer = await startDrag(await pointerDown(view), [x, y]);
    await pointer.moveBy(40 * x, 40 * y, 2);
    await expectStill(b, view, [
      () => a.remove(),
      () => view.prepend(a, document.createElement('div')),
      () => (a.hidden = true),
      () => view.prepend(document.createElement('div')),
    ]);
    await pointer.moveBy(x * 170, y * 80, 2);
    await pointer.letGo();
    await onceSettled(view, () => expectClose(box(c, view), box(view), 1));
    expect(view.currentItem.id).to.equal('c');
  }

  for (const [attributes, way] of [
    ['', [-1, 0]],
    ['dir="rtl"', [1, 0]],
    ['orientation="vertical"', [0, -1]],
  ]) {
    it(`keeps the held page under a mouse ${attributes}`, () =>
      holdsPage(mouseDown, attributes, way));
  }
  itWithDevtools('touch', 'keeps the held page under a finger', () =>
    holdsPage(touchDown, '', [-1, 0]),
  );

  it('keeps the last page stretched past the end', async () => {
    const { view, a, c } = await mountView();
    view.currentIndex = 2;
    await onceSettled(view, () => expectClose(box(c, view), box(view), 0.01));
    const mouse = await startDrag(await mouseDown(view), [-1, 0]);
    await mouse.moveBy(-40, 0, 2);
    await expectStill(c, view, [() => a.remove()]);
    await mouse.letGo();
    await onceSettled(view, () => expectClose(box(c, view), box(view), 1));
  });

  it('hands the drag to the next page when the held one goes', async () => {
    const { view, b, c } = await mountView();
    const mouse = await startDrag(await mouseDown(view), [1, 0]);
    await mouse.moveBy(40, 0, 2);
    const held = box(b, view);
    b.remove();
    await laidOut(view);
    expectClose(box(c, view), held, 1);
    await mouse.letGo();
    expect(view.currentItem.id).to.equal('c');
  });

  it('slides on from where it was', async () => {
    const { view, a, c } = await mountView();
    view.incrementCurrentIndex();
    const before = box(c, view);
    a.remove();
    await updated(view);
    expectClose(box(c, view), before, 1);
    await onceSettled(view, () => expectClose(box(c, view), box(view), 1));
  });
});

describe('a tab that is held', () => {
  const tabs = [...'abcd'].map((id) => `<u-tab id=${id} text=${id} style="width: 80px"></u-tab>`);
  const mountBar = () =>
    mountLaidOut(`<u-tab-bar id="bar" reorderable>${tabs.join('')}</u-tab-bar>`);

  it('stays under the pointer as others come and go, and is dropped there', async () => {
    const { bar, a, c } = await mountBar();
    const requests = record(bar, 'u-reorder');
    const mouse = await mouseDown(c);
    await mouse.moveBy(-20, 0, 2);
    await expectStill(c, bar, [() => a.remove(), () => bar.prepend(a), () => (a.hidden = true)]);
    await mouse.lift();
    expect(requests.map(({ detail }) => [detail.from, detail.to, detail.item.id])).to.eql([
      [1, 2, 'c'],
    ]);
    expect([a, ...bar.tabs].map(({ style }) => style.translate).join('')).to.equal('');
  });

  it('asks for nothing once it has gone itself', async () => {
    const { bar, c } = await mountBar();
    const requests = record(bar, 'u-reorder');
    const mouse = await mouseDown(c);
    await mouse.moveBy(-100, 0, 2);
    c.remove();
    await mouse.moveBy(-10, 0);
    await mouse.lift();
    expect([requests.length, c.style.translate]).to.eql([0, '']);
  });
});

describe("a split view's handle that is held", () => {
  async function mountSplit() {
    const ids = await mountLaidOut(`
      <u-split-view id="view" style="height: 100px">
        <div id="a" preferred-size="60"></div><div id="b" preferred-size="100"></div>
        <div id="c" preferred-size="100"></div><div id="d"></div>
      </u-split-view>`);
    return { ...ids, handle: ids.view.shadowRoot.querySelectorAll('[part=handle]')[1] };
  }

  it('stays under the pointer as earlier panes come and go', async () => {
    const { view, a, handle } = await mountSplit();
    const [x] = centerOf(handle);
    const mouse = await mouseDown(handle);
    await mouse.moveBy(20, 0, 2);
    await expectStill(handle, view, [() => a.remove(), () => view.prepend(a), () => a.remove()]);
    await mouse.moveBy(10, 0);
    await mouse.lift();
    await laidOut(view);
    expect(centerOf(handle)[0]).to.be.closeTo(x + 30, 1);
  });

  it('is the one that moves when a pane goes just after the press', async () => {
    const { view, a, handle } = await mountSplit();
    const mouse = await mouseDown(handle);
    a.remove();
    await mouse.moveBy(20, 0, 2);
    await mouse.lift();
    expectClose(view.sizes.slice(0, 2), [120, 80], 0.01);
  });

  it('changes nothing once it has gone with its pane', async () => {
    const { view, b, handle } = await mountSplit();
    const changes = record(view, 'u-sizes-changed');
    const mouse = await mouseDown(handle);
    await mouse.moveBy(20, 0, 2);
    b.remove();
    await mouse.moveBy(20, 0);
    await mouse.lift();
    expectClose(view.sizes.slice(0, 2), [60, 100], 0.01);
    expect([changes.length, view.resizing]).to.eql([0, false]);
  });
});

describe("a list's row that is held", () => {
  const delegate = ({ id }) =>
    html`<div data-id=${id} data-drag-handle style="height: 40px"></div>`;

  for (const first of [0, 500]) {
    it(`stays under the pointer as earlier rows come and go, from row ${first}`, async () => {
      const list = await mountList({ model: messages(1000), delegate });
      list.positionViewAtIndex(first);
      const [id, moves] = [first + 4, record(list, 'u-reorder')];
      const mouse = await mouseDown(rowWith(list, id));
      await mouse.moveBy(0, 80, 3);
      await expectStill(rowWith(list, id), list, [
        () => (list.model = [...messages(3, 5000), ...list.model]),
        () => (list.model = list.model.filter((item) => item.id !== first + 1)),
      ]);
      await mouse.lift();
      await eventually(() => expect(topOf(list, id)).to.be.closeTo(240, 1));
      expect(moves.map(({ detail }) => detail.item.id)).to.eql(first ? [id] : []);
    });
  }
});

describe('a picker whose rows change', () => {
  it('keeps the held row under the pointer, and chooses it', async () => {
    const { picker } = await mountLaidOut('<u-picker id="picker" aria-label="Letter"></u-picker>');
    Object.assign(picker, { model: [...'abcdefgh'], value: 'd' });
    await laidOut(picker);
    const rowHeight = part(picker, 'row').offsetHeight;
    const mouse = await startDrag(await mouseDown(picker), [0, -1]);
    await mouse.moveBy(0, -rowHeight, 2);
    picker.model = picker.model.slice(2);
    await laidOut(picker);
    await mouse.letGo();
    await onceSettled(picker, () => expect(picker.moving).to.equal(false));
    expect(picker.value).to.equal('e');
  });
});
