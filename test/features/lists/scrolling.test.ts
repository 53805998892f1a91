import { expect, nextFrame } from '@open-wc/testing';
import { eventually, laidOut, mount, part, record } from '../../harness/support/dom.js';
import { devtools, itWithDevtools } from '../../harness/support/engine.js';
import {
  hover,
  mouseDown,
  recordSignals,
  startDrag,
  touchDown,
  wheel,
} from '../../harness/support/gestures.js';
import { withClockStopped } from '../../harness/support/hurry.js';
import { click, press } from '../../harness/support/input.js';
import {
  bottomOf,
  expectFilled,
  heightOf,
  idsInView,
  messages,
  mountList,
  rested,
  rowsOf,
  rowWith,
  topOf,
  viewSize,
} from '../../harness/support/lists.js';

const longList = (count, attributes) => mountList({ model: count, delegate: rowsOf() }, attributes);

/** Follows how far the content has moved on screen, by way of whichever rows are there. */
function odometer(list) {
  const [first] = idsInView(list);
  const start = topOf(list, first);
  return () => {
    const [now] = idsInView(list);
    let between = 0;
    for (let id = Math.min(first, now); id < Math.max(first, now); id++) between += heightOf(id);
    return Math.sign(now - first) * between + start - topOf(list, now);
  };
}

async function dragThumbToEachEnd(list, count) {
  await hover([295, 200]);
  const thumb = await eventually(() => {
    const found = part(part(list, 'scrollbar'), 'thumb');
    expect(found.getBoundingClientRect().width).to.be.above(5);
    return found;
  });
  const mouse = await mouseDown(thumb);
  await mouse.moveBy(0, 180, 3);
  await eventually(() => expectFilled(list));
  expect(idsInView(list)[0] / count).to.be.within(0.4, 0.65);
  await mouse.moveBy(0, 220, 3);
  await eventually(() => expect(bottomOf(list, count - 1)).to.be.closeTo(viewSize, 1));
  await mouse.moveBy(0, -410, 6);
  await mouse.lift();
  await eventually(() => expect(topOf(list, 0)).to.equal(0));
}

describe('scrolling a list view', () => {
  for (const count of [1000, 10_000_000]) {
    describe(`of ${count} rows`, () => {
      it('lands on a row in one call, in every mode', async () => {
        const list = await longList(count);
        const index = Math.floor(count * 0.73);
        const places = {
          beginning: 0,
          center: (viewSize - heightOf(index)) / 2,
          end: viewSize - heightOf(index),
          contain: viewSize - heightOf(index),
        };
        for (const [mode, top] of Object.entries(places)) {
          list.positionViewAtIndex(0);
          list.positionViewAtIndex(index, mode);
          expect(topOf(list, index), mode).to.be.closeTo(top, 1);
          expectFilled(list);
        }
        list.positionViewAtIndex(index - 1, 'contain');
        await rested(list);
        expect(topOf(list, index)).to.be.closeTo(places.end, 1);
      });

      it('moves one to one with the wheel, each way, through rows that it has not seen', async () => {
        const list = await longList(count);
        list.positionViewAtIndex(count / 2);
        await rested(list);
        const travel = odometer(list);
        const signals = recordSignals(list);
        // A list that comes to rest moves its scroller, and Firefox drops a turn made in that frame.
        const spin = (turns, deltaY) =>
          withClockStopped(async () => {
            for (let turn = 0; turn < turns; turn++) await wheel(list, { deltaY });
          });
        await spin(4, -240);
        await rested(list);
        expect(travel()).to.be.closeTo(-960, 1);
        await spin(6, 240);
        await rested(list);
        expect(travel()).to.be.closeTo(480, 1);
        expect(signals).to.include('movement-started');
        expectFilled(list);
      });

      itWithDevtools('touch', 'moves one to one with a finger', async () => {
        const list = await longList(count);
        list.positionViewAtIndex(count / 2);
        await rested(list);
        const finger = await startDrag(await touchDown([150, 20]), [0, 1]);
        // The scroll may be a move behind the finger, so the stroke starts and ends slowly.
        await finger.moveBy(0, 10, 10);
        await laidOut(list);
        const travel = odometer(list);
        await finger.moveBy(0, 310, 10);
        await finger.moveBy(0, 20, 20);
        await finger.letGo();
        await rested(list);
        expect(travel()).to.be.closeTo(-330, 1);
      });

      it('follows a mouse drag, and flicks as far as a flickable does', async () => {
        const list = await longList(count);
        list.positionViewAtIndex(count / 2);
        const mouse = await startDrag(await mouseDown([150, 20]), [0, 1]);
        const travel = odometer(list);
        await mouse.moveBy(0, 300, 6);
        await mouse.letGo();
        expect(travel()).to.be.closeTo(-300, 1);
        list.flick(0, 1800);
        await rested(list);
        expect(travel()).to.be.closeTo(-300 - 1800 ** 2 / 3000, 6);
      });

      it('reaches each end by scrollTop, contentY and the keys', async () => {
        const list = await longList(count);
        const ways = [
          [() => (list.scrollTop = list.scrollHeight), () => (list.scrollTop = 0)],
          [() => (list.contentY = list.contentHeight - viewSize), () => (list.contentY = 0)],
          [() => (list.focus(), press('End')), () => press('Home')],
        ];
        for (const [toEnd, toStart] of ways) {
          await toEnd();
          await eventually(() => expect(bottomOf(list, count - 1)).to.be.closeTo(viewSize, 1));
          expect(list.atYEnd, String(toEnd)).to.equal(true);
          await toStart();
          await eventually(() => expect(topOf(list, 0)).to.equal(0));
          expect([list.atYBeginning, list.contentY]).to.eql([true, 0]);
        }
      });

      it('arrives at each end exactly, in steps, from rows that were only estimated', async () => {
        const list = await longList(count);
        for (const [from, step, edge] of [
          [80, -130, () => topOf(list, 0)],
          [count - 80, 130, () => bottomOf(list, count - 1) - viewSize],
        ]) {
          list.positionViewAtIndex(from);
          await nextFrame();
          const travel = odometer(list);
          for (let moved = step; ; moved += step) {
            list.scrollTop += step;
            await nextFrame();
            await nextFrame();
            expectFilled(list);
            if (step < 0 ? list.atYBeginning : list.atYEnd) break;
            expect(travel()).to.be.closeTo(moved, 1);
          }
          expect(edge()).to.be.closeTo(0, 1);
        }
      });
    });
  }

  it('shows the last row, then the first, as the thumb of 5,000,000 is dragged', async () => {
    await dragThumbToEachEnd(await longList(5_000_000), 5_000_000);
  });

  itWithDevtools('emulate a screen', 'reaches every row at a device pixel ratio of 3', async () => {
    const metrics = { width: 0, height: 0, mobile: false };
    await devtools('Emulation.setDeviceMetricsOverride', { ...metrics, deviceScaleFactor: 3 });
    try {
      const list = await longList(10_000_000);
      await dragThumbToEachEnd(list, 10_000_000);
      list.positionViewAtIndex(9_876_543);
      await rested(list);
      expect(topOf(list, 9_876_543)).to.be.closeTo(0, 1);
    } finally {
      await devtools('Emulation.setDeviceMetricsOverride', {
        ...metrics,
        width: 800,
        height: 600,
        deviceScaleFactor: 1,
      });
    }
  });

  it('gives contentY and contentHeight in real pixels, beyond what the browser can scroll', async () => {
    const list = await mountList({ model: 10_000_000, delegate: rowsOf(() => 50) });
    expect(list.contentHeight).to.equal(500_000_000);
    list.contentY = 6_000_000 * 50 + 17;
    // Firefox gives boxes in single precision, which this far down is a quarter of a pixel.
    expect(topOf(list, 6_000_000)).to.be.closeTo(-17, 0.25);
    await rested(list);
    expect([list.contentY, list.visibleArea.yPosition.toFixed(4)]).to.eql([300_000_017, '0.6000']);
  });

  it('takes a long move of scrollTop as a share of the whole', async () => {
    const list = await longList(10_000_000);
    list.scrollTop = list.scrollHeight / 2;
    await rested(list);
    expect(idsInView(list)[0]).to.be.closeTo(5_000_000, 10_000);
  });

  it('finishes a smooth scroll to the top', async () => {
    const list = await longList(100_000);
    list.positionViewAtIndex(400);
    await rested(list);
    list.scrollTo({ top: 0, behavior: 'smooth' });
    await eventually(() => expect(topOf(list, 0)).to.equal(0));
  });

  it('stretches past its start, and comes back', async () => {
    const list = await longList(1_000_000);
    const mouse = await startDrag(await mouseDown([150, 50]), [0, 1]);
    await mouse.moveBy(0, 100, 4);
    expect([list.contentY, topOf(list, 0)]).to.eql([-50, 50]);
    await mouse.letGo();
    await eventually(() => expect(topOf(list, 0)).to.equal(0));
  });

  describe('keeps the rows in view still', () => {
    async function stopInRow100(properties = {}, attributes = '', content = '') {
      const list = await mountList(
        { model: messages(1000), delegate: rowsOf(), ...properties },
        attributes,
        content,
      );
      list.positionViewAtIndex(100);
      list.scrollTop += 17;
      await laidOut(list);
      expect(topOf(list, 100)).to.be.closeTo(-17, 1);
      return list;
    }
    async function expectStill(list) {
      for (const wait of [() => list.updateComplete, nextFrame, nextFrame, () => rested(list)]) {
        await wait();
        expect(topOf(list, 100)).to.be.closeTo(-17, 1);
      }
    }

    const changes = {
      '50 rows are prepended': (model) => [...messages(50, 5000), ...model],
      'rows are prepended in place': (model) => (model.unshift(...messages(50, 5000)), model),
      'rows are added at both ends': (model) => [
        ...messages(7, 5000),
        ...model,
        ...messages(90, 6000),
      ],
      'rows above are removed': (model) => model.slice(60),
      'the next row is removed': (model) => model.toSpliced(101, 1),
      'a row in view moves to the top': (model) => [model[102], ...model.toSpliced(102, 1)],
    };
    for (const [when, change] of Object.entries(changes)) {
      it(`when ${when}`, async () => {
        const list = await stopInRow100();
        list.model = change(list.model);
        await expectStill(list);
      });
    }

    it('when every item is replaced by a copy with the same key', async () => {
      const list = await stopInRow100({ keyOf: 'id' });
      list.model = structuredClone([...messages(50, 5000), ...list.model]);
      await expectStill(list);
    });

    it('when the first row in view is moved far away', async () => {
      const list = await stopInRow100();
      const top = topOf(list, 101);
      list.model = [list.model[100], ...list.model.toSpliced(100, 1)];
      await rested(list);
      expect(topOf(list, 101)).to.be.closeTo(top, 1);
    });

    it('when a row above the view, or the header, grows by 200 px', async () => {
      const list = await stopInRow100({}, '', '<div slot="header"></div>');
      const errors = record(window, 'error');
      for (const grown of [rowWith(list, 99), list.querySelector('[slot=header]')]) {
        grown.style.height = `${grown.offsetHeight + 200}px`;
        await laidOut(list);
        await expectStill(list);
      }
      expect(errors).to.eql([]);
    });

    it('when it is hidden, moved or resized', async () => {
      const list = await stopInRow100({ model: 10_000_000 });
      list.positionViewAtIndex(7_000_000);
      await rested(list);
      const elsewhere = await mount('<div></div>');
      const steps = [
        async () => {
          list.hidden = true;
          await laidOut(list);
          list.hidden = false;
        },
        () => elsewhere.append(list),
        () => (list.style.height = '150px'),
      ];
      for (const step of steps) {
        await step();
        await rested(list);
        expect(topOf(list, 7_000_000)).to.be.closeTo(0, 1);
      }
    });

    it('but shows what is added while the start is in view', async () => {
      const list = await mountList({ model: messages(100), delegate: rowsOf() });
      list.model = [...messages(3, 5000), ...list.model];
      await laidOut(list);
      expect(topOf(list, 5000)).to.equal(0);
    });
  });

  it('goes to a row that was asked for while it was hidden', async () => {
    const list = await mountList({ model: 100_000, delegate: rowsOf() }, 'hidden');
    list.positionViewAtIndex(50_000);
    list.hidden = false;
    await rested(list);
    expect(topOf(list, 50_000)).to.be.closeTo(0, 1);
  });

  it('shows the rows that are left when the model shrinks under the view', async () => {
    const list = await longList(10_000_000);
    list.positionViewAtIndex(9_000_000);
    for (const count of [500, 3]) {
      list.model = count;
      await laidOut(list);
      expect(idsInView(list)).to.include(count - 1);
    }
    expect([list.contentY, list.scrollHeight]).to.eql([0, viewSize]);
  });

  it('asks for no frame once it is at rest', async () => {
    const list = await longList(10_000_000);
    await click(list);
    await wheel(list, { deltaY: 500 });
    await rested(list);
    let drawn = 0;
    list.addController({ hostUpdated: () => drawn++ });
    const changes = record(list, 'u-view-changed', 'scroll');
    await rested(list);
    expect([drawn, changes.length]).to.eql([0, 0]);
  });
});
