import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { submitsForEnter } from '../harness/suites/enter.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { eventually, mount, record } from '../harness/support/dom.js';
import { dataOf } from '../harness/support/forms.js';
import { mouseDown } from '../harness/support/gestures.js';
import { centerOf, click, press } from '../harness/support/input.js';
import { takeWarnings } from '../harness/support/warnings.js';

const ours = (attributes) =>
  `<u-range-slider ${attributes.replace(/value="(\d+)"/, 'value="$1 80"')}></u-range-slider>`;
// The thumbs travel 100 px, so a pixel is a step.
const mountSlider = (attributes, size = 'width') =>
  mount(
    `<u-range-slider aria-label="Price" ${attributes} style="${size}: 116px"></u-range-slider>`,
    'padding: 60px',
  );
const thumbsOf = (slider) => [...slider.shadowRoot.querySelectorAll('[part=thumb]')];

async function drag(where, dx, dy = 0) {
  const pointer = await mouseDown(where);
  await pointer.moveBy(dx, dy, 4);
  await pointer.lift();
}

function expectNear(slider, expected) {
  slider.value.forEach((value, end) => expect(value).to.be.closeTo(expected[end], 1));
}

describe('<u-range-slider>', () => {
  behavesLikeEveryElement('<u-range-slider label-text="Price"></u-range-slider>', {
    focusable: true,
    tabStops: 2,
    except: ['formatValue', 'value'],
    values: { max: 60 },
  });
  behavesLikeNativeControl({
    native: (attributes) => `<input type="range" ${attributes}>`,
    ours,
    role: 'group',
    initial: 'value="30"',
    keys: ['ArrowRight'],
    assign: (control) => (control.value = control.shadowRoot ? [70, 80] : 70),
    compared: (data) => data.split('&')[0],
    canBeEmpty: false,
    submitsOnEnter: false,
  });
  submitsForEnter(ours(''));

  it('submits both ends, in order and within its range, whichever is set first', async () => {
    const form = await mount('<form><u-range-slider name="n" max="500"></u-range-slider></form>');
    const slider = form.firstElementChild;
    expect(dataOf(form)).to.equal('n=0&n=500');
    Object.assign(slider, { value: '900, 700', max: 800 });
    expect([dataOf(form), slider.value === slider.value]).to.eql(['n=700&n=800', true]);
    slider.value = [1];
    expect([slider.value, takeWarnings().length]).to.eql([[0, 800], 1]);
  });

  it('stops each thumb at the other, by keys', async () => {
    const slider = await mountSlider('value="20 80"');
    const changes = record(slider, 'input', 'change');
    slider.focus();
    await press('End', 'ArrowRight');
    expect([slider.value, changes.length]).to.eql([[80, 80], 2]);
    await press('Tab', 'Home', 'ArrowRight');
    expect([slider.value, changes.length]).to.eql([[80, 81], 4]);
  });

  it('moves the nearer thumb for a press, and fires one change for a drag that is held back', async () => {
    const slider = await mountSlider('value="20 80"');
    const changes = record(slider, 'change');
    const [x, y] = centerOf(slider);
    await click([x + 10, y]);
    expectNear(slider, [20, 60]);
    await drag(thumbsOf(slider)[0], 70);
    expectNear(slider, [60, 60]);
    await eventually(() => expect(changes.length).to.equal(2));
  });

  for (const [distance, expected] of [
    [20, [50, 67]],
    [-20, [27, 50]],
  ]) {
    it(`parts thumbs that are together for a drag of ${distance}`, async () => {
      const slider = await mountSlider('value="50 50"');
      const [x, y] = centerOf(slider);
      await drag([x - 3, y], distance);
      slider.value.forEach((value, end) => expect(value).to.be.closeTo(expected[end], 4));
    });
  }

  it('runs upwards when it is vertical, and leftwards from right to left', async () => {
    const vertical = await mountSlider('value="20 80" orientation="vertical" ticks', 'height');
    await drag(thumbsOf(vertical)[0], 0, -20);
    expectNear(vertical, [40, 80]);
    const mirrored = await mountSlider('value="20 80" dir="rtl"');
    await drag(thumbsOf(mirrored)[1], 30);
    expectNear(mirrored, [20, 50]);
  });
});
