import { expect, nextFrame, oneEvent } from '@open-wc/testing';
import { kebabCase } from '../../src/tokens/names.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, laidOut, loadJson, mount, record } from '../harness/support/dom.js';
import { itWithDevtools, withMedia } from '../harness/support/engine.js';
import { atRest, recordSignals } from '../harness/support/gestures.js';
import { withClockStopped } from '../harness/support/hurry.js';
import { openPage, script } from '../harness/support/page.js';
import { block, mountScroller } from '../harness/support/scrollers.js';
import { takeWarnings } from '../harness/support/warnings.js';

const { cases } = await loadJson('/test/harness/fixtures/flickable.json');

function assign(flickable, name, value) {
  if (name === 'width' || name === 'height') flickable.style[name] = `${value}px`;
  else flickable[name] = value;
}

async function mountCase({ props, declared }) {
  const attributes = declared
    ? Object.entries(props).map(([name, value]) => `${kebabCase(name)}="${value}"`)
    : [];
  const flickable = await mountScroller(attributes.join(' '), '');
  if (!declared) for (const [name, value] of Object.entries(props)) assign(flickable, name, value);
  return flickable;
}

/** Where the content is drawn, as a position. */
function drawnAt(flickable) {
  const [x, y] = box(flickable.firstElementChild, flickable);
  return [0 - x, 0 - y];
}

describe('<u-flickable>', () => {
  behavesLikeEveryElement(
    '<u-flickable style="height: 40px"><u-label>One<br>Two<br>Three<br>Four</u-label></u-flickable>',
    {
      focusable: true,
      except: ['rebound'],
    },
  );

  describe('against Qt', () => {
    it('has its defaults', () => {
      const [
        {
          flickDeceleration,
          maximumFlickVelocity,
          pressDelay,
          pixelAligned,
          interactive,
          topMargin,
        },
      ] = cases[0].out;
      const shared = {
        flickDeceleration,
        maximumFlickVelocity,
        pressDelay,
        pixelAligned,
        interactive,
        topMargin,
      };
      expect(document.createElement('u-flickable')).to.include({
        ...shared,
        boundsBehavior: 'drag-and-overshoot-bounds',
        flickableDirection: 'auto-flick-direction',
        originX: 0,
        originY: 0,
      });
    });

    const ofGeometry = cases.filter(
      ({ kind, id }) =>
        ['area', 'resize'].includes(kind) ||
        ['flick-2', 'flick-19', 'flick-20', 'bound-7'].includes(id),
    );
    for (const example of ofGeometry) {
      it(`matches ${example.id}`, async () => {
        const flickable = await mountCase(example);
        for (const [index, [step, ...args]] of example.steps.entries()) {
          if (step === 'set') assign(flickable, ...args);
          else if (step === 'resizeContent')
            flickable.resizeContent(args[0], args[1], { x: args[2], y: args[3] });
          else if (step in flickable) flickable[step](...args);

          const expectFields = () => {
            for (const field of example.read) {
              const actual = flickable[field] ?? flickable.visibleArea[field];
              expect(Number(actual), `${field} after ${step} ${args}`).to.be.closeTo(
                Number(example.out[index][field]),
                1e-5,
              );
            }
          };
          if (step === 'settle') await eventually(expectFields);
          else expectFields();
        }
      });
    }
  });

  describe('content', () => {
    it('gives its size, until one is set, and again when that is cleared', async () => {
      const flickable = await mountScroller('', block(100, 500));
      const size = () => [
        flickable.contentWidth,
        flickable.contentHeight,
        flickable.scrollWidth,
        flickable.scrollHeight,
      ];
      expect(size()).to.eql([500, 100, 500, 300]);
      flickable.firstElementChild.style.height = '900px';
      expect(size()).to.eql([500, 900, 500, 900]);
      Object.assign(flickable, { contentWidth: 300, contentHeight: 400 });
      expect(size()).to.eql([300, 400, 300, 400]);
      Object.assign(flickable, { contentWidth: -1, contentHeight: undefined });
      expect(size()).to.eql([500, 900, 500, 900]);
    });

    it('wraps at the width of the view, and does not move sideways for an elided row', async () => {
      const words = 'Some words. '.repeat(30);
      const flickable = await mountScroller(
        '',
        `${words}<u-listitem-layout title-text="${words}"></u-listitem-layout>`,
      );
      expect([flickable.contentWidth, flickable.atXEnd]).to.eql([200, true]);
    });

    for (const dir of ['ltr', 'rtl']) {
      it(`is drawn where its position says, with margins and out of bounds, in ${dir}`, async () => {
        const margins = 'top-margin="10" right-margin="20" bottom-margin="30" left-margin="40"';
        const flickable = await mountScroller(`dir="${dir}" ${margins}`, block(1000, 600));
        expect([flickable.contentX, flickable.contentY]).to.eql([dir === 'rtl' ? 420 : -40, -10]);
        for (const position of [
          [-40, -10],
          [100, 200],
          [420, 730],
          [500, 800],
          [-90, -70],
          [500, 5],
          [7, 8],
        ]) {
          [flickable.contentX, flickable.contentY] = position;
          await nextFrame();
          expect([flickable.contentX, flickable.contentY]).to.eql(position);
          expect(drawnAt(flickable)).to.eql(position);
          expect([flickable.scrollWidth, flickable.scrollHeight]).to.eql([660, 1040]);
        }
      });
    }

    it('stays in sight when it is short and pulled down', async () => {
      const flickable = await mountScroller('', block(100));
      flickable.contentY = -150;
      expect(document.elementFromPoint(100, 200) === flickable.firstElementChild).to.equal(true);
      expect(flickable.scrollHeight).to.equal(300);
    });

    it('stays where it is when a margin is set later', async () => {
      const flickable = await mountScroller();
      flickable.scrollTop = 100;
      flickable.topMargin = 50;
      await laidOut(flickable);
      expect([flickable.contentY, drawnAt(flickable)[1], flickable.scrollTop]).to.eql([
        100, 100, 150,
      ]);
    });
  });

  describe('position', () => {
    it("agrees with the web's own members, and fires scroll from the host", async () => {
      const flickable = await mountScroller();
      const [scrolls, signals] = [record(flickable, 'scroll'), recordSignals(flickable)];
      flickable.scrollTo(0, 120);
      expect(flickable.contentY).to.equal(120);
      flickable.contentY = 300.25;
      expect([flickable.contentY, Math.round(flickable.scrollTop)]).to.eql([300.25, 300]);
      await eventually(() => expect(scrolls.length).to.be.above(0));
      expect([flickable.contentY, signals]).to.eql([300.25, []]);
      flickable.pixelAligned = true;
      expect(flickable.contentY).to.equal(300);
    });

    it('survives being moved and being hidden', async () => {
      const flickable = await mountScroller('content-y="400"');
      flickable.parentElement.append(flickable);
      await laidOut(flickable);
      expect(flickable.scrollTop).to.equal(400);
      flickable.hidden = true;
      await laidOut(flickable);
      flickable.contentY += 100;
      flickable.hidden = false;
      await laidOut(flickable);
      expect(flickable.scrollTop).to.equal(500);
    });

    it('can be declared before the content has been parsed', async () => {
      const body = `<u-flickable content-y="400" style="height: 300px"><script>document.currentScript.parentNode.contentY</script>${block()}</u-flickable>`;
      const flickable = (await openPage({ head: script, body })).document.querySelector(
        'u-flickable',
      );
      await eventually(() => expect([flickable.scrollTop, flickable.contentY]).to.eql([400, 400]));
    });
  });

  describe('a flick', () => {
    it('works straight after the element is attached', async () => {
      const parent = await mount('<div></div>');
      parent.innerHTML = `<u-flickable style="height: 300px">${block()}</u-flickable>`;
      const flickable = parent.firstElementChild;
      await withClockStopped(() => {
        flickable.flick(0, -300);
        expect(flickable).to.include({
          flickingVertically: true,
          flickingHorizontally: false,
          movingVertically: true,
        });
        expect(flickable.verticalVelocity).to.be.closeTo(300, 30);
      });
      await atRest(flickable);
      expect(flickable.scrollTop).to.equal(30);
    });

    const interruptions = {
      'cancelFlick()': (flickable) => flickable.cancelFlick(),
      'a scroll from outside': (flickable) => (flickable.scrollTop = 1000),
      removal: (flickable) => flickable.remove(),
    };
    for (const [name, interrupt] of Object.entries(interruptions)) {
      it(`ends, with its signals, on ${name}`, async () => {
        const flickable = await mountScroller();
        const [signals, bubbled] = [
          recordSignals(flickable),
          recordSignals(flickable.parentElement),
        ];
        flickable.flick(0, -2000);
        await eventually(() => expect(flickable.contentY).to.be.above(0));
        interrupt(flickable);
        const { contentY } = flickable;
        await nextFrame();
        expect([flickable.contentY, flickable.moving]).to.eql([contentY, false]);
        expect(signals).to.eql([
          'movement-started',
          'flick-started',
          'flick-ended',
          'movement-ended',
        ]);
        expect(bubbled).to.eql([]);
      });
    }

    it('goes on when content grows above the view', async () => {
      const flickable = await mountScroller('content-y="500"', block(100) + block(100).repeat(30));
      flickable.flick(0, -900);
      await eventually(() => expect(flickable.contentY).to.be.above(520));
      flickable.firstElementChild.style.height = '300px';
      await atRest(flickable);
      // Only some engines keep the visible content still when that happens.
      expect(flickable.contentY).to.be.closeTo(
        CSS.supports('overflow-anchor: auto') ? 970 : 770,
        2,
      );
    });

    it('gives way to a smooth scrollTo()', async () => {
      const flickable = await mountScroller('content-y="300"');
      flickable.flick(0, -1500);
      await nextFrame();
      flickable.scrollTo({ top: 20, behavior: 'smooth' });
      await eventually(() => expect([flickable.contentY, flickable.moving]).to.eql([20, false]));
    });

    it('reports where scroll snapping has put the content', async () => {
      const flickable = await mountScroller(
        '',
        '<div style="height: 300px; scroll-snap-align: start"></div>'.repeat(6),
      );
      flickable.style.scrollSnapType = 'y mandatory';
      flickable.flick(0, -1100);
      await atRest(flickable);
      await eventually(() => expect([flickable.contentY, flickable.scrollTop]).to.eql([300, 300]));
    });

    it('warns of a bad velocity, and uses the other', async () => {
      const flickable = await mountScroller();
      flickable.flick(NaN, -300);
      expect(takeWarnings().join()).to.contain('xVelocity');
      await atRest(flickable);
      expect([flickable.contentX, flickable.contentY]).to.eql([0, 30]);
    });

    itWithDevtools('emulate media', 'does not overshoot under reduced motion', () =>
      withMedia({ 'prefers-reduced-motion': 'reduce' }, async () => {
        const flickable = await mountScroller('content-y="50"');
        const changes = record(flickable, 'u-view-changed');
        flickable.flick(0, 2000);
        await atRest(flickable);
        expect(Math.min(...changes.map(({ detail }) => detail.y))).to.equal(0);
      }),
    );
  });

  describe('in a run of scrolls', () => {
    async function scrollThrough(flickable, ...tops) {
      for (const top of tops) {
        flickable.scrollTop = top;
        await oneEvent(flickable, 'scroll');
      }
    }

    it('is exact whenever it is read, and reports the last position', async () => {
      const flickable = await mountScroller();
      const changes = record(flickable, 'u-view-changed');
      await scrollThrough(flickable, 10, 20);
      expect(flickable.contentY).to.equal(20);
      await scrollThrough(flickable, 30, 40);
      await eventually(() => expect(changes.at(-1).detail.y).to.equal(40));
    });

    it('keeps the last position when it is moved, unless another is assigned', async () => {
      const flickable = await mountScroller();
      const parent = flickable.parentElement;
      await scrollThrough(flickable, 10, 20, 30);
      parent.append(flickable);
      await eventually(() => expect(flickable.scrollTop).to.equal(30));
      await scrollThrough(flickable, 40, 50, 60);
      flickable.remove();
      flickable.contentY = 500;
      parent.append(flickable);
      await eventually(() => expect(flickable.scrollTop).to.equal(500));
    });
  });

  it('takes its rebound as text or as an object, and warns of a bad one', async () => {
    const flickable = await mountScroller('rebound="0.6s OutBounce"');
    expect(flickable.rebound).to.eql({ duration: 600, easing: 'OutBounce' });
    for (const bad of ['100ms wobbly', { duration: -1 }, 7]) {
      flickable.rebound = bad;
      expect([flickable.rebound, takeWarnings().length]).to.eql([undefined, 1]);
    }
    Object.assign(flickable, { rebound: { duration: 0 }, contentY: -50 });
    flickable.returnToBounds();
    expect(flickable.contentY).to.equal(0);
  });
});
