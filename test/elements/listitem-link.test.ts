import { expect } from '@open-wc/testing';
import { dragHandleAttribute, rowLinks } from '../../src/collection/row-link.js';
import { tabStops } from '../../src/a11y/tab-stops.js';
import { expectColor, tokenColor } from '../harness/support/color.js';
import {
  box,
  eventually,
  focused,
  laidOut,
  part,
  record,
  updated,
} from '../harness/support/dom.js';
import { mouseDown } from '../harness/support/gestures.js';
import { click, press, whilePressing } from '../harness/support/input.js';
import {
  animationsOf,
  linkRow,
  menuOf,
  mountRows,
  offsetOf,
  restsAt,
} from '../harness/support/list-items.js';

const expansion = 'Words<div slot="expansion" style="height: 500px"></div>';

describe('a <u-listitem> in a list', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  it("reads and writes the list's state, and reflects it without setting it", async () => {
    const { a } = await mountRows();
    const link = linkRow(a);
    link.change({}, { selected: true, expanded: true });
    expect([a.matches('[selected][expanded]'), link.sets]).to.eql([true, []]);
    a.expanded = false;
    expect([a.hasAttribute('expanded'), link.sets]).to.eql([false, ['first expanded false']]);

    rowLinks.delete(a);
    a.requestUpdate();
    await updated(a);
    expect([a.selected, a.hasAttribute('selected')]).to.eql([false, false]);
  });

  it('keeps a value that the list declines', async () => {
    const { a } = await mountRows();
    linkRow(a, { set: () => false });
    a.selected = true;
    expect(a.selected).to.equal(true);
  });

  it("is in a mode that is its own or the list's", async () => {
    const { a } = await mountRows();
    const link = linkRow(a);
    for (const mode of ['selectMode', 'dragMode', 'disabled']) {
      link.change({ [mode]: true });
      a[mode] = false;
      expect(a[mode]).to.equal(true);
      link.change({ [mode]: false });
      expect(a[mode]).to.equal(false);
    }
  });

  it('is four nodes and no tab stop, after one synchronous update', async () => {
    const { root } = await mountRows();
    const row = root.appendChild(document.createElement('u-listitem'));
    linkRow(row);
    expect(row.shadowRoot.querySelectorAll('*').length).to.be.at.most(4);
    expect([box(row)[3], tabStops(row)]).to.eql([56, []]);
  });

  it('shows another item at once, and tells the list nothing', async () => {
    const { root, a } = await mountRows('', expansion);
    const link = linkRow(a);
    const events = record(a, 'u-swiped');
    await laidOut(a);
    link.change({ key: 'second' }, { swiped: 'trailing', expanded: true });
    expect([offsetOf(a), box(a)[3], animationsOf(a)]).to.eql([-100, 556, []]);
    root.append(a);
    await laidOut(a);
    expect([offsetOf(a), animationsOf(a)]).to.eql([-100, []]);
    link.change({ key: 'third' });
    expect([offsetOf(a), box(a)[3], part(a, 'panel')]).to.eql([0, 56, null]);
    await laidOut(a);
    expect([link.sets, events]).to.eql([[], []]);
  });

  it('drops a press, a swipe or a menu when it is recycled', async () => {
    const { a } = await mountRows();
    const link = linkRow(a);
    const clicks = record(a, 'click');
    for (const travel of [0, -60]) {
      const pointer = await mouseDown(a);
      await pointer.moveBy(travel, 0, 2);
      link.change({ key: travel });
      await pointer.moveBy(travel, 0, 2);
      expect([a.highlighted, offsetOf(a)]).to.eql([false, 0]);
      await pointer.lift();
    }
    a.focus();
    await press('Shift+F10');
    await eventually(() => expect(menuOf(a).open).to.equal(true));
    link.change({ key: 'last' });
    expect([menuOf(a), clicks, link.sets]).to.eql([null, [], []]);
  });

  it("clicks on Enter, and gives actions the list's index", async () => {
    const { a, triggered } = await mountRows('action="open" href="#row"');
    linkRow(a);
    const clicks = record(a, 'click');
    expect(tabStops(a)).to.eql([]);
    a.focus();
    await press(' ', 'ArrowRight', ' ');
    expect(focused()).to.equal(a);
    await press('Enter');
    await eventually(() => expect(location.hash).to.equal('#row'));
    expect([triggered, clicks.length]).to.eql([['edit 7', 'open 7'], 1]);
  });

  it('leaves a click in select mode to the list', async () => {
    const { root, a, triggered } = await mountRows('action="open" href="#row"');
    const link = linkRow(a, { selectMode: true });
    const clicks = record(root, 'click');
    await click(part(a, 'checkbox'));
    expect([clicks.length, link.sets, triggered, location.hash]).to.eql([1, [], [], '']);
    expect(tabStops(a)).to.eql([]);
  });

  it('takes the value set of its state', async () => {
    const { a } = await mountRows();
    const link = linkRow(a, { current: true });
    const expectSet = (set) =>
      expectColor(
        getComputedStyle(part(a, 'row')).backgroundColor,
        tokenColor(a, `--u-${set}-background`),
      );
    expectSet('selected');
    a.focus();
    await updated(a);
    expectSet('focused');
    await whilePressing(a, () => expectSet('highlighted'));
    link.change({ disabled: true });
    expectSet('selected-disabled');
  });

  it('neither swipes, highlights nor clicks from its handle', async () => {
    const { a } = await mountRows();
    linkRow(a, { dragMode: true });
    const [handle, clicks] = [part(a, 'handle'), record(a, 'click')];
    expect(handle.hasAttribute(dragHandleAttribute)).to.equal(true);
    expect(getComputedStyle(handle).touchAction).to.equal('none');
    await whilePressing(handle, () => expect(a.highlighted).to.equal(false));
    await (await mouseDown(handle)).throwBy(-80, 0);
    expect([a.swiped, clicks]).to.eql(['none', []]);
  });

  it('fills the height that it is given with a scrolling expansion, and does not swipe', async () => {
    const { a } = await mountRows('', expansion);
    const link = linkRow(a);
    a.style.height = '300px';
    link.change({ fills: true }, { expanded: true });
    expect(box(part(a, 'expansion'), a).map(Math.round)).to.eql([0, 55, 400, 244]);
    await laidOut(a);
    expect(a.shadowRoot.querySelector('u-scroll-view').scrollHeight).to.equal(500);
    await (await mouseDown(part(a, 'content'))).throwBy(-80, 0);
    expect(a.swiped).to.equal('none');

    a.style.height = '';
    link.change({ fills: false }, { expanded: false });
    expect(box(a)[3]).to.equal(56);
  });

  it('closes an open row elsewhere through its setter', async () => {
    const { a, b } = await mountRows();
    const link = linkRow(a);
    link.change({}, { swiped: 'leading' });
    b.swiped = 'leading';
    await restsAt(a, 0);
    expect(link.sets).to.eql(['first swiped none']);
  });
});
