import { expect, nextFrame } from '@open-wc/testing';
import { css, html, LitElement } from 'lit';
import { registerTranslation, ScrollPhysicsController } from '../../src/index.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import {
  box,
  eventually,
  focused,
  laidOut,
  mount,
  part,
  record,
  updated,
} from '../harness/support/dom.js';
import { accessibleNodes, devtools, itWithDevtools, withMedia } from '../harness/support/engine.js';
import { atRest, mouseDown, startDrag, touchDown } from '../harness/support/gestures.js';
import { hurried, onceSettled } from '../harness/support/hurry.js';
import { click, press } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import { block, mountScroller } from '../harness/support/scrollers.js';
import { takeWarnings } from '../harness/support/warnings.js';

/** Measured in Lomiri UI Toolkit 1.3 with a mouse, at 8 px to the grid unit. */
const toolkit = {
  height: 68,
  activationThreshold: 68,
  indicator: [28, 28],
  armedAt: { pointerTravel: 149, contentY: -68.5 },
};

const markup = '<u-pull-to-refresh></u-pull-to-refresh>';
const start = [100, 30];
const itWithTouch = (title, test) => itWithDevtools('send touches', title, test);

async function mountIn(tag, attributes = '', content = block(), own = markup) {
  const scroller = await mountScroller(attributes, own + content, tag);
  const pull = scroller.querySelector('u-pull-to-refresh');
  return { scroller, pull, refreshes: record(pull, 'u-refresh') };
}

async function pullDown(pointerDown, travel = 180) {
  const pointer = await startDrag(await pointerDown(start), [0, 1]);
  await pointer.moveBy(0, travel, 4);
  return pointer;
}

const restsAt = (scroller, position) =>
  onceSettled(scroller, () => expect(scroller).to.include({ contentY: position, moving: false }));

const status = (pull) => pull.shadowRoot.querySelector('[role=status]').textContent;

/** The rows of pixels, from the top of the scroller, in which the panel is drawn. */
function drawnSpan(pull, scroller) {
  const panel = part(pull, 'panel');
  const { left, top } = scroller.getBoundingClientRect();
  panel.style.pointerEvents = 'auto';
  const drawn = Array.from({ length: 300 }, (_, y) => y).filter(
    (y) => document.elementFromPoint(left + 30, top + y) === pull,
  );
  panel.style.pointerEvents = '';
  return drawn.length > 0 ? [drawn[0], drawn.at(-1) + 1] : [];
}

const expectDrawn = (pull, scroller, span) =>
  eventually(() => expectClose(drawnSpan(pull, scroller), span, 1, 'the panel'));

/** The positions that the content is drawn at, frame by frame, until it rests at `end`. */
async function pathTo(scroller, end) {
  const path = [scroller.contentY];
  await eventually(() => {
    path.push(scroller.contentY);
    expect(scroller.contentY).to.equal(end);
  });
  return path;
}

function expectEased(path) {
  const direction = Math.sign(path.at(-1) - path[0]);
  expect(path).to.eql(path.toSorted((a, b) => direction * (a - b)));
  expect(new Set(path).size, `${path}`).to.be.above(2);
}

describe('<u-pull-to-refresh>', () => {
  behavesLikeEveryElement(markup, { focusable: true, except: ['for', 'target'] });

  it("has the toolkit's sizes, and takes no room", async () => {
    const { scroller, pull } = await mountIn('u-flickable');
    expect(pull).to.include({
      offsetHeight: toolkit.height,
      activationThreshold: toolkit.activationThreshold,
    });
    expect([scroller.scrollHeight, box(pull.nextElementSibling, scroller)[1]]).to.eql([2000, 0]);
    pull.refreshing = true;
    await updated(pull);
    expect(part(pull, 'indicator').offsetWidth).to.equal(toolkit.indicator[0]);
    expect(part(pull, 'indicator').offsetHeight).to.equal(toolkit.indicator[1]);
  });

  for (const tag of ['u-flickable', 'u-scroll-view']) {
    it(`arms where the toolkit does in a <${tag}>`, async () => {
      const { scroller, pull } = await mountIn(tag);
      const pointer = await mouseDown(start);
      await pointer.moveBy(0, 11);
      await pointer.moveBy(0, 1);
      await pointer.moveBy(0, toolkit.armedAt.pointerTravel - 14);
      expect(pull.releaseToRefresh).to.equal(false);
      await pointer.moveBy(0, 2);
      expect(pull.releaseToRefresh).to.equal(true);
      expect(scroller.contentY).to.be.closeTo(toolkit.armedAt.contentY, 0.5);
    });
  }

  for (const [name, test, pointerDown, tag, attributes] of [
    ['a mouse in a flickable', it, mouseDown, 'u-flickable', ''],
    ['a mouse in a scroll view', it, mouseDown, 'u-scroll-view', ''],
    ['a finger', itWithTouch, touchDown, 'u-scroll-view', ''],
    ['toolkit touch', itWithTouch, touchDown, 'u-scroll-view', 'touch-physics="toolkit"'],
  ]) {
    describe(`under ${name}`, () => {
      test('refreshes, holds the content open, and eases back', async () => {
        const { scroller, pull, refreshes } = await mountIn(tag, attributes);
        const pointer = await pullDown(pointerDown, 60);
        expect(part(pull, 'label').textContent).to.equal('Pull to refresh…');
        await expectDrawn(pull, scroller, [0, -scroller.contentY]);
        await pointer.moveBy(0, 160, 2);
        expect(part(pull, 'label').textContent).to.equal('Release to refresh…');
        const pulledTo = scroller.contentY;
        await expectDrawn(pull, scroller, [-pulledTo - 68, -pulledTo]);

        const released = new Promise((resolve) => pull.addEventListener('u-refresh', resolve));
        const path = released.then(() => pathTo(scroller, -68));
        await pointer.letGo();
        expectEased(await path);
        expect((await path)[0]).to.be.closeTo(pulledTo, 1);
        expect(refreshes).to.have.length(1);
        expect(pull).to.include({ refreshing: true, releaseToRefresh: false });
        expect(pull).to.have.attribute('refreshing');
        await restsAt(scroller, -68);
        await expectDrawn(pull, scroller, [0, 68]);

        pull.refreshing = false;
        expectEased(await pathTo(scroller, 0));
        expect(scroller).to.include({ topMargin: 0, scrollTop: 0, scrollHeight: 2000 });
        await expectDrawn(pull, scroller, []);
      });

      test('disarms when it is pulled back, and then scrolls', async () => {
        const { scroller, pull, refreshes } = await mountIn(tag, attributes);
        const changes = record(pull, 'u-release-to-refresh-changed');
        const pointer = await startDrag(await pointerDown([100, 100]), [0, 1]);
        await pointer.moveBy(0, 160, 4);
        await pointer.moveBy(0, -100, 2);
        expect(changes.map(({ detail }) => detail.releaseToRefresh)).to.eql([true, false]);
        await pointer.moveBy(0, -160, 8);
        await pointer.letGo();
        await hurried(scroller, atRest(scroller));
        expect(scroller.contentY).to.be.within(40, 120);
        expect(refreshes).to.eql([]);
      });

      for (const [what, content] of [
        ['short content', block(40)],
        ['no content', ''],
      ]) {
        test(`works with ${what}`, async () => {
          const { scroller, pull } = await mountIn(tag, attributes, content);
          await (await pullDown(pointerDown)).letGo();
          await restsAt(scroller, -68);
          await expectDrawn(pull, scroller, [0, 68]);
          pull.refreshing = false;
          await restsAt(scroller, 0);
          expect(scroller.scrollHeight).to.equal(300);
        });
      }

      async function expectToCoverContent(more) {
        const { scroller, pull } = await mountIn(tag, `${attributes} ${more}`);
        const pointer = await pullDown(pointerDown);
        expect([scroller.contentY, pull.releaseToRefresh]).to.eql([0, true]);
        await expectDrawn(pull, scroller, [0, 68]);
        await pointer.letGo();
        expectClose(drawnSpan(pull, scroller), [0, 68], 1);
        await restsAt(scroller, -68);
        pull.refreshing = false;
        await restsAt(scroller, 0);
        await expectDrawn(pull, scroller, []);
      }

      test('slides over content that stops at its bounds', () =>
        expectToCoverContent('bounds-behavior="stop-at-bounds"'));

      itWithDevtools('emulate media', 'does so under reduced motion', () =>
        withMedia({ 'prefers-reduced-motion': 'reduce' }, () => expectToCoverContent('')),
      );

      test('does nothing while it is disabled', async () => {
        const { scroller, pull, refreshes } = await mountIn(tag, attributes);
        pull.disabled = true;
        await (await pullDown(pointerDown)).letGo();
        pull.refresh();
        await restsAt(scroller, 0);
        expect(refreshes).to.eql([]);
      });

      if (pointerDown !== touchDown) return;
      test('does not refresh for a touch that is cancelled', async () => {
        const { scroller, pull, refreshes } = await mountIn(tag, attributes);
        await pullDown(touchDown);
        await devtools('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
        await restsAt(scroller, 0);
        expect([refreshes, pull.releaseToRefresh]).to.eql([[], false]);
        // The pointer is lifted after the test, and that needs a touch to end.
        await devtools('Input.dispatchTouchEvent', {
          type: 'touchStart',
          touchPoints: [{ x: 500, y: 500 }],
        });
      });
    });
  }

  itWithTouch('keeps a pull from the browser, even in a page that could scroll', async () => {
    const page = await mount(
      `<div style="height: 300px; overflow: auto">
        <u-scroll-view style="height: 280px">${markup}</u-scroll-view>${block()}
      </div>`,
    );
    await laidOut(page);
    const moves = record(page, 'touchmove');
    await (await pullDown(touchDown)).letGo();
    expect(moves.map((move) => move.defaultPrevented)).to.include(true);
    expect(moves.slice(1).every((move) => move.defaultPrevented)).to.equal(true);
    expect(page.querySelector('u-pull-to-refresh').refreshing).to.equal(true);
  });

  it("is not armed by a flick's overshoot", async () => {
    const { scroller, pull, refreshes } = await mountIn('u-flickable');
    const [changes, views] = [
      record(pull, 'u-release-to-refresh-changed'),
      record(scroller, 'u-view-changed'),
    ];
    pull.activationThreshold = 10;
    scroller.contentY = 100;
    scroller.flick(0, 2500);
    await eventually(() => expect(scroller).to.include({ contentY: 0, moving: false }));
    expect(Math.min(...views.map(({ detail }) => detail.y))).to.be.below(-10);
    expect([...changes, ...refreshes]).to.eql([]);
  });

  it('takes another threshold, and opens the rest of the way', async () => {
    const { scroller, pull } = await mountIn('u-flickable');
    pull.activationThreshold = 20;
    await (await pullDown(mouseDown, 60)).letGo();
    await restsAt(scroller, -68);
  });

  it('does not refresh twice at once', async () => {
    const { scroller, pull, refreshes } = await mountIn('u-flickable');
    pull.refresh();
    await restsAt(scroller, -68);
    await (await pullDown(mouseDown)).letGo();
    pull.refresh();
    await restsAt(scroller, -68);
    expect(refreshes).to.have.length(1);
  });

  it('shows below a top margin', async () => {
    const { scroller, pull } = await mountIn('u-flickable', 'top-margin="50"');
    expect(drawnSpan(pull, scroller)).to.eql([]);
    const pointer = await pullDown(mouseDown, 60);
    await expectDrawn(pull, scroller, [50, 80]);
    await pointer.moveBy(0, 120);
    await pointer.letGo();
    await restsAt(scroller, -118);
    await expectDrawn(pull, scroller, [50, 118]);
    pull.refreshing = false;
    await restsAt(scroller, -50);
    await expectDrawn(pull, scroller, []);
  });

  it('shows above content of a fixed height, and leaves its range', async () => {
    const { scroller, pull } = await mountIn('u-flickable', 'content-height="500"');
    pull.refreshing = true;
    await restsAt(scroller, -68);
    await expectDrawn(pull, scroller, [0, 68]);
    expect(scroller.scrollHeight).to.equal(568);
  });

  it('stays in view of wide, right-to-left content', async () => {
    const { scroller, pull } = await mountIn('u-flickable', 'dir="rtl"', block(100, 900));
    scroller.scrollLeft = -300;
    pull.refreshing = true;
    await eventually(() => expectClose(box(part(pull, 'panel'), scroller), [0, 0, 200, 68], 1));
  });

  describe('in text', () => {
    const text = `<p style="margin: 0; font: 20px/30px monospace">${'word '.repeat(200)}</p>`;
    afterEach(() => getSelection().removeAllRanges());

    it('selects nothing for a pull', async () => {
      const { pull } = await mountIn('u-scroll-view', '', text);
      const pointer = await pullDown(mouseDown);
      await pointer.moveBy(40, 0, 2);
      expect([`${getSelection()}`, pull.releaseToRefresh]).to.eql(['', true]);
    });

    it('leaves a drag that sets off sideways to select', async () => {
      const { scroller } = await mountIn('u-scroll-view', '', text);
      const pointer = await startDrag(await mouseDown([20, 15]), [1, 0]);
      await pointer.moveBy(0, 200, 4);
      expect(`${getSelection()}`).to.contain('word word');
      expect(scroller.contentY).to.equal(0);
    });

    it('leaves any drag to select once the view is scrolled', async () => {
      const { scroller } = await mountIn('u-scroll-view', '', text);
      scroller.scrollTop = 10;
      await pullDown(mouseDown);
      expect(`${getSelection()}`).to.contain('word word');
    });
  });

  it('lets a click through, but does not end a pull in one', async () => {
    const button = '<button style="width: 100%; height: 280px">Open</button>';
    const { scroller } = await mountIn('u-scroll-view', '', button);
    const clicks = record(scroller, 'click');
    await click(start);
    await (await pullDown(mouseDown)).letGo();
    expect(clicks).to.have.length(1);
  });

  describe('from a script', () => {
    for (const height of [2000, 270, 40]) {
      it(`eases ${height} px of content open, with no event`, async () => {
        const { scroller, pull, refreshes } = await mountIn('u-scroll-view', '', block(height));
        pull.refreshing = true;
        expectEased(await pathTo(scroller, -68));
        await expectDrawn(pull, scroller, [0, 68]);
        expect(refreshes).to.eql([]);
      });
    }

    it('moves nothing for a user who has scrolled down', async () => {
      const { scroller, pull } = await mountIn('u-scroll-view');
      scroller.scrollTop = 400;
      for (const refreshing of [true, false]) {
        pull.refreshing = refreshing;
        for (let frame = 0; frame < 5; frame++) {
          await nextFrame();
          expect(box(pull.nextElementSibling, scroller)[1]).to.equal(-400);
        }
        expect(scroller.scrollHeight).to.equal(refreshing ? 2068 : 2000);
      }
    });

    it('floats over content that is scrolled down, until the gap is in view', async () => {
      const { scroller, pull } = await mountIn('u-scroll-view');
      scroller.scrollTop = 400;
      pull.refresh();
      for (const top of [900, 30, 0]) {
        await expectDrawn(pull, scroller, [0, 68]);
        scroller.scrollTop = top;
        await nextFrame();
      }
      await eventually(() => expect(part(pull, 'panel').className).to.equal('showing'));
      scroller.scrollTop = 400;
      pull.refreshing = false;
      await expectDrawn(pull, scroller, []);
    });

    it('waits for a drag to end before it closes', async () => {
      const { scroller, pull } = await mountIn('u-flickable');
      pull.refreshing = true;
      await restsAt(scroller, -68);
      const pointer = await pullDown(mouseDown, 40);
      pull.refreshing = false;
      await pointer.moveBy(0, 10);
      expect(scroller.contentY).to.equal(-93);
      await pointer.letGo();
      await restsAt(scroller, 0);
    });

    it('can be cancelled', async () => {
      const { scroller, pull } = await mountIn('u-flickable');
      pull.addEventListener('u-refresh', (event) => event.preventDefault());
      await (await pullDown(mouseDown)).letGo();
      expect([pull.refreshing, status(pull)]).to.eql([false, '']);
      await restsAt(scroller, 0);
    });

    it('ends when every promise has settled, but not for those of an earlier refresh', async () => {
      const { pull, refreshes } = await mountIn('u-flickable');
      const [stale, first, second] = [1, 2, 3].map(() => Promise.withResolvers());
      pull.refresh();
      refreshes[0].detail.waitUntil(stale.promise);
      pull.refreshing = false;
      pull.refresh();
      for (const { promise } of [first, second]) refreshes[1].detail.waitUntil(promise);
      stale.resolve();
      first.resolve();
      await nextFrame();
      expect(pull.refreshing).to.equal(true);
      second.reject(new Error('Offline'));
      await eventually(() => expect(pull.refreshing).to.equal(false));
    });

    it('gives the scroller back as it was when it is removed', async () => {
      const { scroller, pull } = await mountIn('u-flickable', '', block(40));
      pull.refreshing = true;
      await restsAt(scroller, -68);
      pull.remove();
      await restsAt(scroller, 0);
      await pullDown(mouseDown);
      expect(scroller.contentY).to.equal(0);
    });
  });

  describe('without a gesture', () => {
    it('has a button that shows on focus, and says what is happening', async () => {
      const { scroller, pull, refreshes } = await mountIn('u-scroll-view');
      scroller.focus();
      await press('Tab');
      expect(focused() === part(pull, 'button')).to.equal(true);
      await expectDrawn(pull, scroller, [0, 68]);
      await press('Enter', 'Enter');
      expect([refreshes.length, status(pull)]).to.eql([1, 'Refreshing…']);
      await restsAt(scroller, -68);
      pull.refreshing = false;
      await restsAt(scroller, 0);
      expect(status(pull)).to.equal('Refresh finished');
      expect(focused() === part(pull, 'button')).to.equal(true);
      await expect(scroller).to.be.accessible();
      scroller.focus();
      await expectDrawn(pull, scroller, []);
    });

    itWithDevtools('read the accessibility tree', 'offers the button at rest', async () => {
      await mountIn('u-scroll-view');
      expect((await accessibleNodes('button')).map(({ name }) => name)).to.eql(['Refresh']);
      expect(await accessibleNodes('status')).to.have.length(1);
    });
  });

  it('is translated, and shows content of its own instead', async () => {
    registerTranslation('de', { pullToRefresh: 'Zum Aktualisieren ziehen…' });
    const { pull } = await mountIn('u-flickable', 'lang="de"');
    expect(part(pull, 'label').textContent).to.equal('Zum Aktualisieren ziehen…');
    pull.innerHTML = '<b>Mine</b>';
    await pullDown(mouseDown);
    expect(part(pull, 'label').checkVisibility()).to.equal(false);
    expect(pull.firstElementChild.checkVisibility({ visibilityProperty: true })).to.equal(true);
  });

  describe('finding its scroller', () => {
    it('takes one by id or as an element, and follows it on the page', async () => {
      const outside = '<u-pull-to-refresh for="mail"></u-pull-to-refresh>';
      const scroller = await mountScroller('id="mail"', block(), 'u-flickable', outside);
      const pull = scroller.nextElementSibling;
      expect(pull.target === scroller).to.equal(true);
      await (await pullDown(mouseDown)).letGo();
      await restsAt(scroller, -68);
      scroller.style.marginTop = '40px';
      await expectDrawn(pull, scroller, [0, 68]);

      const other = await mountScroller();
      pull.target = other;
      await restsAt(scroller, 0);
      await restsAt(other, -68);
    });

    it('warns of a target that is missing or is not one of our scrollers', async () => {
      const pull = await mount('<u-pull-to-refresh for="nothing"></u-pull-to-refresh>');
      pull.target = pull.parentElement;
      await updated(pull);
      expect(takeWarnings().join()).to.match(/for cannot be "nothing".*target cannot be a <div>/);
    });

    it("works in a user's scroller that is defined later", async () => {
      const { scroller, pull } = await mountIn('late-shelf');
      customElements.define(
        'late-shelf',
        class extends LitElement {
          static styles = css`
            :host {
              display: block;
              overflow: auto;
            }
          `;
          physics = new ScrollPhysicsController(this, {
            content: () => this.renderRoot.querySelector('.content'),
          });
          render() {
            return html`<div>
              <div class="content"><slot></slot></div>
            </div>`;
          }
        },
      );
      await laidOut(scroller);
      await (await pullDown(mouseDown)).letGo();
      await expectDrawn(pull, scroller, [0, 68]);
      expect(pull.refreshing).to.equal(true);
    });

    it("goes in a list's header for as long as it is in the list", async () => {
      const pull = (await mount(`<u-list-view>${markup}</u-list-view>`)).firstElementChild;
      expect(pull.slot).to.equal('header');
      pull.remove();
      expect(pull).not.to.have.attribute('slot');
    });
  });
});
