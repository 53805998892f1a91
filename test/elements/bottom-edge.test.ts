import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, part, record, updated } from '../harness/support/dom.js';
import { devtools, itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, touchDown } from '../harness/support/gestures.js';
import { click, doubleClick, press } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import { closing, expectFocus, mountIds, opening, panelBox } from '../harness/support/overlays.js';

function mountEdge(attributes = '') {
  return mountIds(
    `<div id="parent" style="position: relative; width: 320px; height: 400px">
      <button id="covered" style="width: 100%; height: 100%">Covered</button>
      <u-bottom-edge id="edge" text="Compose" icon-name="list-add" ${attributes}>
        <div id="content">
          <div style="height: 100px"></div>
          <input id="field" aria-label="To"><u-action id="send" shortcut="F2"></u-action>
          <u-popover id="popover"><button>Inner</button></u-popover>
        </div>
      </u-bottom-edge>
      <u-toast id="toast"></u-toast>
    </div>
    <button id="beside">Beside</button>`,
    '--u-duration-brisk: 40ms',
  );
}

describe('<u-bottom-edge>', () => {
  behavesLikeEveryElement(
    '<u-bottom-edge text="Compose" style="position: relative; height: 200px"><div>Words</div></u-bottom-edge>',
    { focusable: true, except: ['open'], values: { iconName: 'list-add' } },
  );

  it('has the measured hint, and leaves the rest of its parent in reach', async () => {
    const { edge, parent, covered } = await mountEdge();
    const hint = part(edge, 'hint');
    expect(box(part(edge, 'bar'), parent)).to.eql([0, 368, 320, 32]);
    const [iconX, ...icon] = box(part(edge, 'icon'), hint);
    expect(icon).to.eql([8, 16, 16]);
    expect(box(part(edge, 'text'), hint)[0]).to.be.closeTo(iconX + 24, 0.1);
    edge.status = 'inactive';
    expectClose(box(part(edge, 'handle').firstElementChild, hint), [148, 10, 24, 12], 4);
    const clicks = record(covered, 'click');
    await click([100, 200]);
    await click([20, 374]);
    expect([clicks.length, edge.open]).to.eql([2, false]);
  });

  itWithDevtools('emulate touch', 'is a handle on a touch screen, unless locked', async () => {
    const { edge } = await mountEdge();
    const isHandle = () => part(edge, 'handle').checkVisibility();
    expect(isHandle()).to.equal(false);
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
    try {
      await eventually(() => expect(isHandle()).to.equal(true));
      edge.status = 'locked';
      expect(isHandle()).to.equal(false);
    } finally {
      await devtools('Emulation.setTouchEmulationEnabled', { enabled: false });
    }
  });

  async function dragOpenAndShut(pointerDown) {
    const { edge, field, content, parent } = await mountEdge();
    const events = record(edge, 'u-opened', 'u-closing', 'u-closed');
    const moves = record(edge, 'u-drag-progress');
    let pointer = await pointerDown([160, 390]);
    await pointer.moveBy(0, -80, 2);
    await eventually(() => expect([edge.dragProgress, panelBox(edge).top]).to.eql([0.2, 320]));
    expect(moves.at(-1).detail.progress).to.equal(0.2);
    await pointer.letGo();
    await eventually(() => expect(content.checkVisibility()).to.equal(false));
    expect(events).to.eql([]);

    pointer = await pointerDown([100, 390]);
    await pointer.moveBy(0, -160, 3);
    await opening(edge, () => pointer.letGo());
    expect([edge.dragProgress, box(content, parent)]).to.eql([1, [0, 0, 320, 400]]);
    await expectFocus(field);

    pointer = await pointerDown([160, 20]);
    await pointer.moveBy(0, 160, 3);
    await closing(edge, () => pointer.letGo());
    expect(events[1].detail.reason).to.equal('swipe');
    await expectFocus(edge);
  }
  it('follows a mouse up and down', () => dragOpenAndShut(mouseDown));
  itWithDevtools('touch', 'follows a finger up and down', () => dragOpenAndShut(touchDown));

  it('opens by keyboard, disables what it covers, and gives the focus back', async () => {
    const { root, edge, parent, covered, field, send, toast, beside } = await mountEdge();
    const sent = record(send, 'u-triggered');
    covered.focus();
    await press('F2', 'Tab');
    await opening(edge, () => press('Enter'));
    await expectFocus(field);
    const late = parent.appendChild(document.createElement('p'));
    await press('F2');
    expect([covered.inert, late.inert, toast.inert, sent.length]).to.eql([true, true, false, 1]);
    await expect(root).to.be.accessible();
    await closing(edge, () => press('Escape'));
    expect(edge.shadowRoot.activeElement === part(edge, 'hint')).to.equal(true);
    expect([covered.inert, late.inert]).to.eql([false, false]);
    await press('Tab');
    await expectFocus(beside);

    covered.focus();
    await opening(edge);
    await closing(edge);
    await expectFocus(covered);
  });

  it('takes only its own Escape, and can refuse it', async () => {
    const { edge, beside, field, popover } = await mountEdge();
    await opening(edge, () => click(part(edge, 'hint')));
    const requests = record(edge, 'u-closing');
    await opening(popover);
    await closing(popover, () => press('Escape'));
    beside.focus();
    await press('Escape');
    expect(requests).to.eql([]);
    edge.addEventListener('u-closing', (event) => event.preventDefault());
    await click(field);
    await press('Escape');
    expect([edge.open, requests[0].detail.reason]).to.eql([true, 'escape']);
    beside.focus();
    await closing(edge, () => (edge.open = false));
    await expectFocus(beside);
  });

  it("covers a parent's other slots and parts, until it is hidden or removed", async () => {
    const { view, header, edge, own } = await mountIds(`<u-main-view id="view">
      <button id="header" slot="header">Header</button><p id="own" inert></p>
      <u-bottom-edge id="edge" open></u-bottom-edge>
    </u-main-view>`);
    await updated(view);
    expect([header.inert, box(edge, view)]).to.eql([true, box(view)]);
    for (const hidden of [true, false]) {
      edge.hidden = hidden;
      await eventually(() => expect(header.inert).to.equal(!hidden));
    }
    edge.remove();
    expect([header.inert, own.inert]).to.eql([false, true]);
    view.append(edge);
    await eventually(() => expect(header.inert).to.equal(true));
  });

  it('does not scroll the page as it opens', async () => {
    const { edge, root, field } = await mountEdge();
    root.style.cssText = 'height: 400px; overflow: auto; --u-duration-brisk: 200ms';
    root.append(Object.assign(document.createElement('div'), { style: 'height: 900px' }));
    await opening(edge);
    await expectFocus(field);
    expect(root.scrollTop).to.equal(0);
  });

  itWithDevtools('double-click', 'keeps the rest of a double click that closes it', async () => {
    const { edge, field, covered } = await mountEdge();
    await opening(edge);
    field.addEventListener('click', () => edge.close());
    const clicks = record(covered, 'click');
    await doubleClick(field, () => eventually(() => expect(covered.inert).to.equal(false)));
    expect([clicks.length, covered.matches(':focus')]).to.eql([0, false]);
    await doubleClick(covered);
    expect(clicks.length).to.equal(2);
  });
});
