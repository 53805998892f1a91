import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { submitsForEnter } from '../harness/suites/enter.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { eventually, mount, part, record } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, touchDown } from '../harness/support/gestures.js';
import { centerOf, click, press } from '../harness/support/input.js';

const ours = (attributes) => `<u-dial ${attributes}></u-dial>`;
const mountDial = (attributes = '') =>
  mount(ours(`aria-label="Gain" max="280" ${attributes}`), 'padding: 40px');

function pointAt(dial, degrees) {
  const [x, y] = centerOf(dial);
  return [
    x + 40 * Math.sin((degrees * Math.PI) / 180),
    y - 40 * Math.cos((degrees * Math.PI) / 180),
  ].map(Math.round);
}

async function turn(dial, [first, ...rest], down = mouseDown) {
  let at = pointAt(dial, first);
  const pointer = await down(at);
  for (const next of rest.map((degrees) => pointAt(dial, degrees))) {
    await pointer.moveBy(next[0] - at[0], next[1] - at[1]);
    at = next;
  }
  await pointer.lift();
}

describe('<u-dial>', () => {
  behavesLikeEveryElement(ours('label-text="Gain"'), {
    focusable: true,
    except: ['formatValue'],
    values: { max: 60, value: 20 },
  });
  behavesLikeNativeControl({
    native: (attributes) => `<input type="range" ${attributes}>`,
    ours,
    role: 'slider',
    initial: 'value="30"',
    keys: ['ArrowRight'],
    assign: (control) => (control.value = 70),
    canBeEmpty: false,
    submitsOnEnter: false,
  });
  submitsForEnter(ours(''));

  it('follows the pointer round, with the thumb under it, and fires one change', async () => {
    const dial = await mountDial('step="10"');
    dial.formatValue = (value) => `${value} dB`;
    const [inputs, changes] = [record(dial, 'input'), record(dial, 'change')];
    await turn(dial, [-90, 0, 90]);
    expect([part(dial, 'value').textContent, inputs.length, changes.length]).to.eql([
      '230 dB',
      3,
      1,
    ]);
    centerOf(part(dial, 'thumb')).forEach((place, axis) =>
      expect(place).to.be.closeTo(pointAt(dial, 90)[axis], 2),
    );
    await press('ArrowUp');
    expect(dial.value).to.equal(240);
  });

  it('stops at an end, unless it wraps', async () => {
    for (const [attributes, expected] of [
      ['', 280],
      ['wrap', 50],
    ]) {
      const dial = await mountDial(attributes);
      await turn(dial, [90, 170, 200, 270]);
      expect(dial.value).to.be.closeTo(expected, 1);
      dial.remove();
    }
  });

  it('mirrors from right to left, and ignores a press in its middle', async () => {
    const dial = await mountDial('dir="rtl"');
    await turn(dial, [90]);
    await click(dial);
    expect(dial.value).to.be.closeTo(50, 1);
  });

  itWithDevtools('touch', 'turns under a finger', async () => {
    const dial = await mountDial();
    await turn(dial, [0, 45, 90], touchDown);
    await eventually(() => expect(dial.value).to.be.closeTo(230, 1));
  });
});
