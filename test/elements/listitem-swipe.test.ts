import { expect } from '@open-wc/testing';
import { expectColor } from '../harness/support/color.js';
import {
  box,
  eventually,
  laidOut,
  loadJson,
  mount,
  part,
  record,
  updated,
} from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, touchDown, wheel } from '../harness/support/gestures.js';
import { click, doubleClick, press } from '../harness/support/input.js';
import {
  animationsOf,
  buttonsOf,
  mountRows,
  offsetOf,
  restsAt,
} from '../harness/support/list-items.js';
import { expectClose } from '../harness/support/numbers.js';

const { ListItem: measured } = await loadJson('/test/harness/fixtures/metrics.json');

describe('swiping a <u-listitem>', () => {
  for (const { pointerPath, offsetAtRelease, settled } of measured.swipes) {
    it(`along ${pointerPath.join(', ')} settles at ${settled}, with no click`, async () => {
      const { a } = await mountRows();
      const clicks = record(a, 'click');
      const pointer = await mouseDown(a);
      for (const [index, stop] of pointerPath.entries()) {
        await pointer.moveBy(stop - (pointerPath[index - 1] ?? 0), 0, 2);
      }
      await restsAt(a, offsetAtRelease);
      await pointer.lift();
      await restsAt(a, settled);
      expect(clicks).to.eql([]);
    });
  }

  it('builds the measured panels on first use, and slides at the measured speed', async () => {
    const { a } = await mountRows();
    await laidOut(a);
    expect(part(a, 'panel')).to.equal(null);
    a.swiped = 'trailing';
    await updated(a);
    const { duration } = animationsOf(a)[0].effect.getTiming();
    expect(100_000 / duration).to.be.closeTo(measured.snapVelocityPxPerS, 1);

    for (const [side, sign] of Object.entries({ trailing: -1, leading: 1 })) {
      const { width, color, buttons, icons } = measured[`${side}Panel`];
      a.swiped = side;
      await restsAt(a, sign * width);
      expectColor(getComputedStyle(part(a, side)).backgroundColor, color);
      for (const [index, button] of buttonsOf(a, side).entries()) {
        expectClose(box(button, a), buttons[index], 0.1);
        expectClose(box(button.firstElementChild, a), icons[index].box, 0.6);
      }
    }
  });

  it('mirrors in right-to-left text', async () => {
    const { a } = await mountRows('dir="rtl"');
    await (await mouseDown(a)).throwBy(60, 0);
    await restsAt(a, 100);
    expect([a.swiped, box(part(a, 'trailing'), a)[0]]).to.eql(['trailing', 0]);
  });

  it('triggers an action with the index, and closes', async () => {
    const { c, edit, triggered } = await mountRows();
    const events = record(c, 'u-swiped', 'click');
    edit.disabled = true;
    await (await mouseDown(c)).throwBy(-60, 0);
    await restsAt(c, -100);
    for (const button of buttonsOf(c, 'trailing')) await click(button);
    await restsAt(c, 0);
    expect(triggered).to.eql(['share 2']);
    expect(events.map(({ detail }) => detail.side)).to.eql(['trailing', 'none']);
  });

  itWithDevtools('double-click', 'keeps the rest of a double click on an action', async () => {
    const { a, triggered } = await mountRows();
    const clicks = record(a, 'click');
    a.swiped = 'trailing';
    await restsAt(a, -100);
    await doubleClick(buttonsOf(a, 'trailing')[0], () => restsAt(a, 0));
    expect([triggered.length, clicks.length]).to.eql([1, 0]);
  });

  it('keeps one row open, by pointer or by script', async () => {
    const { a, b, c } = await mountRows();
    a.setAttribute('swiped', 'leading');
    const pointer = await mouseDown(b);
    await pointer.moveBy(-60, 0, 3);
    await restsAt(a, 0);
    await pointer.lift();
    c.swiped = 'leading';
    await updated(c);
    expect([a.swiped, b.swiped, c.swiped]).to.eql(['none', 'none', 'leading']);
  });

  it('closes on a swipe back, a tap, a press elsewhere or Escape, with no click', async () => {
    const { a, outside } = await mountRows('href="#row"');
    const clicks = record(a, 'click');
    for (const close of [
      async () => (await mouseDown(a)).throwBy(40, 0),
      () => click(a),
      () => click(outside),
      () => press('Escape'),
    ]) {
      a.swiped = 'trailing';
      await restsAt(a, -100);
      await close();
      await restsAt(a, 0);
      expect([a.swiped, clicks, location.hash]).to.eql(['none', [], '']);
    }
  });

  for (const attribute of ['swipe-enabled="false"', 'disabled', 'select-mode']) {
    it(`does nothing with ${attribute}`, async () => {
      const { a } = await mountRows(attribute);
      const clicks = record(a, 'click');
      const pointer = await mouseDown(a);
      await pointer.moveBy(-60, 0, 3);
      expect(offsetOf(a)).to.equal(0);
      await pointer.lift();
      expect(clicks).to.eql([]);
    });
  }

  describe('in a scroller', () => {
    async function mountScroller(tag) {
      const row = '<u-listitem>Words<u-action icon-name="edit-delete"></u-action></u-listitem>';
      const view = await mount(
        `<${tag} style="width: 400px; height: 400px">${row.repeat(30)}</${tag}>`,
      );
      await laidOut(view);
      return { view, rows: [...view.children], clicks: record(view, 'click') };
    }

    async function keepsGesturesApart(tag, pointerDown) {
      const { view, rows, clicks } = await mountScroller(tag);
      const top = box(rows[2], view)[1];
      let pointer = await pointerDown(rows[2]);
      await pointer.moveBy(-60, 4, 4);
      await pointer.moveBy(-10, 100, 4);
      expect(box(rows[2], view)[1]).to.equal(top);
      await pointer.letGo();
      await restsAt(rows[2], -52);

      pointer = await pointerDown(rows[5]);
      await pointer.moveBy(-4, -60, 4);
      await pointer.moveBy(-150, -10, 4);
      expect([offsetOf(rows[5]), rows[5].highlighted]).to.eql([0, false]);
      await pointer.letGo();
      await eventually(() => expect(view.scrollTop).to.be.above(20));
      expect([rows[2].swiped, rows[5].swiped, clicks]).to.eql(['trailing', 'none', []]);
    }

    it('a mouse only swipes or only scrolls, however it drifts', () =>
      keepsGesturesApart('u-flickable', mouseDown));

    for (const tag of ['u-scroll-view', 'u-flickable']) {
      itWithDevtools('touch', `so does a finger, in a <${tag}>`, () =>
        keepsGesturesApart(tag, touchDown),
      );
    }

    it('stays open under the wheel', async () => {
      const { view, rows } = await mountScroller('u-scroll-view');
      rows[3].swiped = 'trailing';
      await wheel(view, { deltaY: 100 });
      await eventually(() => expect(view.scrollTop).to.be.above(0));
      expect(rows[3].swiped).to.equal('trailing');
    });
  });
});
