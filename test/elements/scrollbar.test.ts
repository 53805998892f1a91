import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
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
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { hover, mouseDown, touchDown } from '../harness/support/gestures.js';
import { press } from '../harness/support/input.js';
import { expectClose, expectRecorded } from '../harness/support/numbers.js';
import { block, mountScroller } from '../harness/support/scrollers.js';
import { takeWarnings } from '../harness/support/warnings.js';

const { cases } = await loadJson('/test/harness/fixtures/scrollbar.json');
const { Scrollbar: measured } = await loadJson('/test/harness/fixtures/metrics.json');
const isShown = (bar) =>
  part(bar, 'thumb').checkVisibility({ opacityProperty: true, visibilityProperty: true });

/** A 300 × 400 scroller in the corner of the page, and a bar beside it. */
async function mountPair({
  bar = '',
  scroller = '',
  content = block(1600),
  tag = 'u-flickable',
} = {}) {
  const style = 'width: 300px; height: 400px; overflow: auto; scrollbar-width: none';
  const target = await mount(
    `<${tag} id="target" ${scroller} style="${style}">${content}</${tag}><u-scrollbar for="target" ${bar}></u-scrollbar>`,
  );
  await laidOut(target.parentElement);
  return [target, target.nextElementSibling];
}

const expectBox = (bar, name, target, expected) =>
  eventually(() => expectClose(box(part(bar, name), target), expected, 0.6, name));

describe('<u-scrollbar>', () => {
  beforeEach(() => hover([700, 550]));
  behavesLikeEveryElement(
    '<u-scrollbar size="0.25" position="0.5" policy="always-on" style="height: 200px"></u-scrollbar>',
    {
      focusable: true,
      except: ['flickableItem', 'for'],
      values: { size: 0.5, position: 0.25 },
    },
  );

  describe('against Qt, to 0.00001', () => {
    it('has its defaults', () => {
      expect(document.createElement('u-scrollbar')).to.include({
        size: 0,
        position: 0,
        stepSize: 0,
        snapMode: 'no-snap',
        policy: 'as-needed',
        interactive: true,
        orientation: 'vertical',
        vertical: true,
        horizontal: false,
        active: false,
        pressed: false,
        visualPosition: 0,
      });
    });

    for (const { id, props, flickable, steps, out } of cases.filter(
      ({ kind, quirk }) => kind !== 'drag' && !quirk,
    )) {
      it(`matches ${id}`, async () => {
        const bar = Object.assign(await mount('<u-scrollbar></u-scrollbar>'), props);
        const target =
          flickable &&
          (await mount('<u-flickable style="width: 200px; height: 200px"></u-flickable>'));
        if (target) {
          await laidOut(target);
          bar.flickableItem = Object.assign(target, flickable);
        }
        steps.forEach(([step, name, value], index) => {
          if (step === 'set') bar[name] = value;
          else if (step === 'setFlickable') target[name] = value;
          else if (step !== 'read') bar[step]();
          expectRecorded((field) => bar[field] ?? target[field], out[index]);
        });
      });
    }
  });

  for (const tag of ['u-flickable', 'div']) {
    describe(`attached to a <${tag}>`, () => {
      it('is unseen at rest, and a thin indicator that lets clicks through while scrolling', async () => {
        const [target, bar] = await mountPair({ tag });
        expect(isShown(bar)).to.equal(false);
        target.scrollTop = measured.indicator.contentY;
        await eventually(() => expect(isShown(bar)).to.equal(true));
        await expectBox(bar, 'trough', target, measured.indicator.trough);
        await expectBox(bar, 'thumb', target, measured.indicator.thumb);
        expect(document.elementFromPoint(295, 50) === target.firstElementChild).to.equal(true);
      });

      it("has the toolkit's trough, steppers and thumb under a mouse", async () => {
        const [target, bar] = await mountPair({ tag });
        await hover([280, 200]);
        await expectBox(bar, 'trough', target, measured.steppers.trough);
        await expectBox(bar, 'back', target, measured.steppers.buttons[0]);
        await expectBox(bar, 'forward', target, measured.steppers.buttons[1]);
        for (const { contentHeight, contentY, thumb } of measured.thumbByContent) {
          target.firstElementChild.style.height = `${contentHeight}px`;
          target.scrollTop = contentY;
          await expectBox(bar, 'thumb', target, thumb);
        }
      });

      it('scrolls with its thumb, and keeps the focus and the selection', async () => {
        const content = `<input><p>Chosen</p><p style="height: 1500px">${'More words. '.repeat(300)}</p>`;
        const [target, bar] = await mountPair({ tag, content });
        target.firstElementChild.focus();
        getSelection().selectAllChildren(target.children[1]);
        const { activeElement } = document;
        const selected = String(getSelection());
        const moves = record(bar, 'u-moved');

        const mouse = await mouseDown([293, 30]);
        expect([bar.pressed, bar.active]).to.eql([true, true]);
        await mouse.moveBy(-200, 40, 4);
        await expectBox(bar, 'thumb', target, [289, 44, 8, 364 * bar.size]);
        await mouse.moveBy(0, 480);
        await mouse.lift();
        expect(target.scrollTop).to.be.closeTo(target.scrollHeight - 400, 1);
        expect([
          bar.pressed,
          document.activeElement === activeElement,
          String(getSelection()),
        ]).to.eql([false, true, selected]);
        expect(moves.at(-1).detail.position).to.be.closeTo(1 - bar.size, 0.001);
      });

      it('follows each thumb from the first move in right-to-left text', async () => {
        for (const [align, at, move] of [
          ['trailing', [7, 30], [0, 40]],
          ['bottom', [280, 393], [-40, 0]],
        ]) {
          const [target, bar] = await mountPair({
            tag,
            scroller: 'dir="rtl"',
            bar: `align="${align}"`,
            content: block(1600, 1200),
          });
          const mouse = await mouseDown(at);
          const [x, y, width, height] = box(part(bar, 'thumb'), target);
          await mouse.moveBy(move[0] / 10, move[1] / 10);
          await expectBox(bar, 'thumb', target, [
            x + move[0] / 10,
            y + move[1] / 10,
            width,
            height,
          ]);
          await mouse.moveBy(move[0] * 0.9, move[1] * 0.9);
          await expectBox(bar, 'thumb', target, [x + move[0], y + move[1], width, height]);
          await mouse.lift();
          target.parentElement.remove();
        }
      });

      it('follows its content and its box while it is always on', async () => {
        const [target, bar] = await mountPair({ tag, bar: 'policy="always-on"' });
        target.append(target.firstElementChild.cloneNode());
        await expectBox(bar, 'thumb', target, [289, 4, 8, 45.5]);
        target.style.cssText += 'width: 200px; height: 300px; border: 5px solid';
        const [, , width, height] = box(target);
        await eventually(() =>
          expectClose(box(bar, target), [width - 29, 5, 24, height - 10], 0.1),
        );
        target.before(document.createElement('hr'));
        await eventually(() =>
          expectClose(box(bar, target), [width - 29, 5, 24, height - 10], 0.1),
        );
      });
    });
  }

  describe('under a mouse', () => {
    it('pages on the trough, and repeats until the thumb reaches the pointer', async () => {
      const [target, bar] = await mountPair({ content: block(4000) });
      await (await mouseDown([293, 250])).lift();
      expect(target.contentY).to.equal(360);
      await mouseDown([293, 250]);
      await eventually(() => expect(target.contentY).to.equal(2520));
      const [, top, , height] = box(part(bar, 'thumb'), target);
      expect(250).to.be.within(top, top + height);
    });

    it('steps by a tenth of the view, and repeats while held', async () => {
      const [target] = await mountPair();
      await (await mouseDown([293, 393])).lift();
      expect(target.contentY).to.equal(40);
      const mouse = await mouseDown([293, 393]);
      await eventually(() => expect(target.contentY).to.be.at.least(200));
      await mouse.lift();
      const { contentY } = target;
      await (await mouseDown([293, 379])).lift();
      expect(target.contentY).to.equal(contentY - 40);
    });

    it('keeps its trough still while the thumb is held', async () => {
      const [target, bar] = await mountPair();
      const mouse = await mouseDown([293, 30]);
      await expectBox(bar, 'trough', target, measured.steppers.trough);
      target.topMargin = 50;
      await mouse.moveBy(-100, 20);
      await laidOut(target);
      expect(box(part(bar, 'trough'), target)).to.eql(measured.steppers.trough);
      expectColor(getComputedStyle(part(bar, 'thumb')).backgroundColor, '#111111');
      await mouse.lift();
      await eventually(() => expect(box(part(bar, 'trough'), target)[1]).to.equal(50));
    });

    it('folds away after the mouse leaves, and then fades', async () => {
      const [target, bar] = await mountPair();
      await hover([290, 200]);
      await expectBox(bar, 'trough', target, measured.steppers.trough);
      await hover([100, 200]);
      await expectBox(bar, 'trough', target, measured.indicator.trough);
      expect(isShown(bar)).to.equal(true);
      await eventually(() => expect(isShown(bar)).to.equal(false));
    });

    for (const [snapMode, whileHeld] of [
      ['snap-always', 0.2],
      ['snap-on-release', 0.25],
    ]) {
      it(`snaps with ${snapMode}`, async () => {
        const bar = await mount(
          `<u-scrollbar size="0.2" step-size="0.25" snap-mode="${snapMode}" style="height: 236px"></u-scrollbar>`,
        );
        await hover([17, 22]);
        await expectBox(bar, 'trough', bar, [10, 0, 14, 208]);
        const mouse = await mouseDown([17, 20]);
        await mouse.moveBy(0, 50);
        expect(bar.position).to.be.closeTo(whileHeld, 1e-6);
        await mouse.lift();
        expect(bar.position).to.be.closeTo(0.2, 1e-6);
      });
    }

    for (const setting of ['interactive="false"', 'policy="always-off"']) {
      it(`does nothing with ${setting}`, async () => {
        const [target, bar] = await mountPair({ tag: 'div', bar: setting });
        await (await mouseDown([293, 30])).moveBy(0, 40);
        expect([target.scrollTop, bar.pressed]).to.eql([0, false]);
      });
    }
  });

  itWithDevtools('send touches', 'gives a finger a thumb to drag in long content', async () => {
    const [target, bar] = await mountPair({ content: block(measured.thumb.contentHeight) });
    target.contentY = measured.thumb.contentY;
    await expectBox(bar, 'trough', target, measured.thumb.trough);
    await expectBox(bar, 'thumb', target, measured.thumb.thumb);
    await (await touchDown([280, 40])).moveBy(0, 184, 4);
    await eventually(() => expect(target.contentY).to.be.closeTo(24 + 39_600 / 2, 1));
  });

  describe('placement', () => {
    const sides = {
      leading: [0, 30, 24, 320],
      trailing: [276, 30, 24, 320],
      top: [0, 30, 300, 24],
      bottom: [0, 326, 300, 24],
    };
    for (const dir of ['ltr', 'rtl']) {
      it(`follows align and keeps clear of the margins, in ${dir}`, async () => {
        const [target, bar] = await mountPair({ scroller: 'top-margin="30" bottom-margin="50"' });
        target.parentElement.dir = dir;
        for (const [align, expected] of Object.entries(sides)) {
          bar.align = align;
          const left = dir === 'rtl' ? 300 - expected[0] - expected[2] : expected[0];
          await eventually(() =>
            expectClose(box(bar, target), [left, ...expected.slice(1)], 0.1, align),
          );
          expect(bar.orientation).to.equal(expected[2] === 24 ? 'vertical' : 'horizontal');
        }
      });
    }

    it('follows a target that a growing neighbour moves', async () => {
      const [target, bar] = await mountPair({ bar: 'policy="always-on"' });
      const sidebar = document.createElement('aside');
      target.parentElement.style.display = 'flex';
      target.before(sidebar);
      target.append(document.createElement('p'));
      await laidOut(target);
      sidebar.style.width = '100px';
      await eventually(() => expect(box(bar, target)).to.eql([276, 0, 24, 400]));
    });

    it('drives a target that counts from its bottom, as a chat log does', async () => {
      const [target, bar] = await mountPair({ tag: 'div' });
      target.style.cssText += 'display: flex; flex-direction: column-reverse';
      target.firstElementChild.style.flex = 'none';
      target.scrollTop = 0;
      expect(bar.position).to.equal(0.75);
      bar.position = 0.25;
      expect([target.scrollTop, bar.position]).to.eql([-800, 0.25]);
    });

    it('follows a change of margins that keeps their sum', async () => {
      const [target, bar] = await mountPair({ scroller: 'top-margin="30"' });
      Object.assign(target, { topMargin: 0, bottomMargin: 30 });
      await eventually(() => expectClose(box(bar, target), [276, 0, 24, 370], 0.1));
    });

    it('warns of a missing id, and attaches when its element arrives or is replaced', async () => {
      const bar = await mount('<u-scrollbar for="late"></u-scrollbar>');
      expect(takeWarnings()).to.eql([
        '<u-scrollbar>: for cannot be "late". Use the id of an element in the same tree.',
      ]);
      for (const height of [100, 200]) {
        document.getElementById('late')?.remove();
        bar.insertAdjacentHTML(
          'afterend',
          `<div id="late" style="height: ${height}px; overflow: auto">${block(1000)}</div>`,
        );
        await eventually(() =>
          expect([bar.size, bar.offsetHeight]).to.eql([height / 1000, height]),
        );
      }
    });

    it('takes an element or an id as flickableItem, and stands free without', async () => {
      const target = await mountScroller('id="target"');
      const bar = await mount('<u-scrollbar size="0.5"></u-scrollbar>');
      for (const item of [target, 'target']) {
        await updated(Object.assign(bar, { flickableItem: item }));
        expect([bar.flickableItem === target, bar.size]).to.eql([true, 0.15]);
      }
      await updated(Object.assign(bar, { flickableItem: 7 }));
      expect([bar.flickableItem, bar.size, takeWarnings().length]).to.eql([null, 0.5, 1]);
      expect(getComputedStyle(bar).position).to.equal('relative');
    });
  });

  describe('standing free', () => {
    it('is moved by the keys, which swap in right-to-left text', async () => {
      const bar = await mount(
        '<u-scrollbar orientation="horizontal" size="0.2" step-size="0.1" dir="rtl"></u-scrollbar>',
      );
      bar.focus();
      const positions = [];
      for (const key of ['ArrowLeft', 'PageDown', 'ArrowRight', 'End', 'Home']) {
        await press(key);
        positions.push(bar.position);
      }
      expectClose(positions, [0.1, 0.28, 0.18, 0.8, 0], 1e-9);
    });

    itWithDevtools(
      'read the accessibility tree',
      'has its role, name and orientation',
      async () => {
        await mount(
          '<u-scrollbar aria-label="Timeline" orientation="horizontal" size="0.2"></u-scrollbar>',
        );
        expect((await accessibleNodes('scrollbar'))[0]).to.include({
          name: 'Timeline',
          orientation: 'horizontal',
        });
      },
    );
  });
});
