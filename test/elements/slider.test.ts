import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { submitsForEnter } from '../harness/suites/enter.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { box, eventually, loadJson, mount, part, record } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { leaveAndReturn, openForm } from '../harness/support/forms.js';
import { mouseDown, touchDown } from '../harness/support/gestures.js';
import { centerOf, press } from '../harness/support/input.js';
import { takeWarnings } from '../harness/support/warnings.js';

const { Slider: measured } = await loadJson('/test/harness/fixtures/metrics.json');
const ours = (attributes) => `<u-slider ${attributes}></u-slider>`;
const native = (attributes) => `<input type="range" ${attributes}>`;
const bubbleOf = (slider) =>
  part(slider, 'bubble').checkVisibility() ? part(slider, 'bubble').textContent : null;

describe('<u-slider>', () => {
  behavesLikeEveryElement(ours('aria-label="Volume"'), {
    focusable: true,
    except: ['formatValue'],
    values: { max: 60, maximumValue: 60, value: 20 },
  });

  itWithDevtools(
    'go back in a frame',
    'takes a new default on return, if it was untouched',
    async () => {
      const value = "performance.getEntriesByType('navigation')[0].type === 'navigate' ? 20 : 80";
      const { page, data } = await openForm(`<input name="seen">
      <script>document.write('<u-slider name="n" value="' + (${value}) + '"></u-slider>')</script>`);
      page.document.querySelector('input').value = 'yes';
      expect(data()).to.equal('seen=yes&n=20');
      await leaveAndReturn(page);
      await eventually(() => expect(data()).to.equal('seen=yes&n=80'));
    },
  );

  behavesLikeNativeControl({
    native,
    ours,
    role: 'slider',
    initial: 'value="30"',
    keys: ['ArrowRight'],
    assign: (control) => (control.value = 70),
    canBeEmpty: false,
    submitsOnEnter: false,
  });
  submitsForEnter(ours(''));

  it("has the toolkit's sizes", async () => {
    const slider = await mount(ours(`maximum-value="1" value="${measured.value}"`));
    expect(box(slider).slice(2)).to.eql(measured.implicit);
    expect(box(part(slider, 'track'), slider)).to.eql(measured.bar);
    expect(box(part(slider, 'thumb'), slider)).to.eql(measured.thumb.box);
  });

  it('rounds and limits its value as a native one does', async () => {
    for (const attributes of [
      '',
      'value="500" max="900"',
      'min="1" max="10" step="4" value="8"',
      'value="-5"',
      'min="9" max="3"',
      'step="any" value="0.125"',
    ]) {
      const [slider, input] = [await mount(ours(attributes)), await mount(native(attributes))];
      expect(slider.value, attributes).to.equal(input.valueAsNumber);
    }
  });

  it("takes the toolkit's names, in any order", async () => {
    const slider = await mount(ours(''));
    Object.assign(slider, { value: 260, stepSize: 50, minimumValue: 100, maximumValue: 400 });
    expect([slider.value, slider.min, slider.max, slider.step]).to.eql([250, 100, 400, 50]);
  });

  it('follows a drag, with a bubble, and changes once at the end', async () => {
    const slider = await mount(ours('value="0" step="25"'), 'padding: 50px');
    const changes = record(slider, 'change');
    expect(bubbleOf(slider)).to.equal(null);
    const pointer = await mouseDown(part(slider, 'thumb'));
    await pointer.moveBy(144, 0, 4);
    await eventually(() =>
      expect([slider.value, bubbleOf(slider), changes.length]).to.eql([50, '50', 0]),
    );
    await pointer.lift();
    await eventually(() => expect([bubbleOf(slider), changes.length]).to.eql([null, 1]));
  });

  itWithDevtools('touch', 'keeps a finger from the drawer around it', async () => {
    const drawer = await mount(
      `<u-drawer inline open>${ours('value="100"')}</u-drawer>`,
      'height: 200px',
    );
    const slider = drawer.firstElementChild;
    await eventually(() => expect(slider.offsetWidth).to.be.above(200));
    const finger = await touchDown(part(slider, 'thumb'));
    await finger.moveBy(-180, 0, 6);
    await eventually(() => expect(Number(bubbleOf(slider) ?? NaN)).to.be.below(50));
    expect(drawer.position).to.equal(1);
    await finger.lift();
    await eventually(() => expect(bubbleOf(slider)).to.equal(null));
  });

  it('moves by a hundredth for an arrow when it has no steps', async () => {
    const slider = await mount(ours('maximum-value="1" value="0.28" dir="rtl"'));
    const changes = record(slider, 'change');
    slider.focus();
    await press('ArrowUp', 'ArrowLeft', 'ArrowLeft', 'ArrowDown');
    expect([slider.value, changes.length]).to.eql([0.3, 4]);
  });

  it('words its value with formatValue', async () => {
    const slider = await mount(ours('value="30"'));
    slider.formatValue = (value) => `<b>${value}%`;
    expect([part(slider, 'bubble').textContent, part(slider, 'control').ariaValueText]).to.eql([
      '<b>30%',
      '<b>30%',
    ]);
    slider.formatValue = 'percent';
    expect(takeWarnings().join()).to.contain('Use a function');
    expect(part(slider, 'bubble').textContent).to.equal('30');
  });

  it('runs upwards when it is vertical', async () => {
    const slider = await mount(
      ours('orientation="vertical" value="20" style="height: 116px"'),
      'padding: 40px',
    );
    expect(box(await mount(ours('orientation="vertical"'))).slice(2)).to.eql([40, 160]);
    expect([box(slider).slice(2), box(part(slider, 'thumb'), slider)[1]]).to.eql([[40, 116], 80]);
    const pointer = await mouseDown(part(slider, 'thumb'));
    await pointer.moveBy(0, -40, 4);
    await pointer.lift();
    const dragged = slider.value;
    await press('ArrowUp');
    expect(dragged).to.be.closeTo(60, 1);
    expect(slider.value).to.equal(dragged + 1);
  });

  itWithDevtools('touch', 'follows a finger upwards, and not the page', async () => {
    const slider = await mount(
      ours('orientation="vertical" value="20" style="height: 116px"'),
      'padding: 40px; height: 200vh',
    );
    const finger = await touchDown(part(slider, 'thumb'));
    await finger.moveBy(0, -60, 6);
    await finger.letGo();
    await eventually(() => expect(slider.value).to.be.closeTo(80, 1));
    expect(scrollY).to.equal(0);
  });

  it('has a tick under the thumb at each step, and not too many', async () => {
    for (const [attributes, count, under] of [
      ['max="1" step="0.1" value="0.3"', 11, 3],
      ['max="10" step="4" value="8" dir="rtl"', 3, 2],
      ['max="1000" value="20"', 51, 1],
      ['tick-step="25" value="75" orientation="vertical"', 5, 3],
    ]) {
      const slider = await mount(ours(`ticks ${attributes}`));
      const ticks = part(slider, 'ticks').children;
      const axis = Number(slider.orientation === 'vertical');
      expect(ticks.length, attributes).to.equal(count);
      expect(centerOf(ticks[under])[axis], attributes).to.be.closeTo(
        centerOf(part(slider, 'thumb'))[axis],
        1,
      );
    }
  });
});
