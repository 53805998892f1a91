import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { submitsForEnter } from '../harness/suites/enter.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { box, eventually, laidOut, mount, part, record, updated } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, startDrag, touchDown, wheel } from '../harness/support/gestures.js';
import { onceSettled } from '../harness/support/hurry.js';
import { click, press } from '../harness/support/input.js';
import { takeWarnings } from '../harness/support/warnings.js';

const options = (tag) =>
  `<${tag}>a</${tag}><${tag} selected>b</${tag}><${tag}>c</${tag}><${tag}>d</${tag}>`;
const rowsOf = (picker) => [...picker.shadowRoot.querySelectorAll('[part~=row]')];

async function mountPicker(properties = {}, style = '') {
  const picker = await mount(
    '<u-picker aria-label="Number"></u-picker>',
    `padding: 150px 20px; ${style}`,
  );
  const model = Array.from({ length: 60 }, (_, index) => index);
  Object.assign(picker, { model, selectedIndex: 10, ...properties });
  await laidOut(picker);
  return picker;
}

/** Waits for the selected row to stand on the highlight, and gives its index. */
async function restingIndex(picker) {
  await onceSettled(picker, () => {
    expect(picker.moving).to.equal(false);
    expect(box(part(picker, 'selected'), part(picker, 'highlight'))[1]).to.be.closeTo(0, 1);
  });
  return picker.selectedIndex;
}

describe('<u-picker>', () => {
  behavesLikeEveryElement('<u-picker aria-label="Letter" model="a, b, c"></u-picker>', {
    focusable: true,
    except: ['model'],
    values: { value: 'b', selectedIndex: 1 },
  });
  behavesLikeNativeControl({
    native: (attributes) => `<select size="3" ${attributes}>${options('option')}</select>`,
    ours: (attributes) => `<u-picker ${attributes}>${options('u-option')}</u-picker>`,
    role: 'listbox',
    keys: ['End'],
    assign: (control) => (control.value = 'a'),
    canBeEmpty: false,
    submitsOnEnter: false,
  });
  submitsForEnter('<u-picker model="a, b"></u-picker>');

  it('comes to rest on the nearest row after a drag, and changes once', async () => {
    const picker = await mountPicker();
    const events = record(picker, 'input', 'change', 'click');
    const pointer = await startDrag(await mouseDown(picker), [0, -1]);
    await pointer.moveBy(0, -106 + part(picker, 'control').scrollTop - 320);
    expect([picker.moving, events.length]).to.eql([true, 0]);
    await pointer.letGo();
    expect(await restingIndex(picker)).to.equal(13);
    expect(events.map(({ type }) => type)).to.eql(['input', 'change']);
  });

  async function flickTest(down) {
    const picker = await mountPicker();
    const flicks = record(picker, 'u-flick-started');
    await (await down(picker)).throwBy(0, -120);
    await eventually(() => expect(flicks).to.have.length(1));
    expect(await restingIndex(picker)).to.be.above(12);
  }
  it('comes to rest on a row after a flick', () => flickTest(mouseDown));
  itWithDevtools('touch', 'comes to rest on a row after a flick of a finger', () =>
    flickTest(touchDown),
  );

  it('springs back from past its first row', async () => {
    const picker = await mountPicker({ selectedIndex: 1 });
    const pointer = await startDrag(await mouseDown(picker), [0, 1]);
    await pointer.moveBy(0, 120, 3);
    await pointer.letGo();
    expect(await restingIndex(picker)).to.equal(0);
  });

  it('turns one row for a notch of the wheel, and to a row that is clicked', async () => {
    const picker = await mountPicker();
    await wheel(picker, { deltaX: 0, deltaY: 120 });
    await eventually(() => expect(picker.selectedIndex).to.equal(11));
    await restingIndex(picker);
    await click(rowsOf(picker)[9]);
    expect(await restingIndex(picker)).to.equal(9);
  });

  it('turns by keys, and by typing', async () => {
    const picker = await mountPicker();
    picker.focus();
    for (const [keys, index] of [
      ['ArrowUp', 9],
      ['PageDown', 14],
      ['End', 59],
      ['ArrowDown', 59],
      ['Home', 0],
      ['4 2', 42],
    ]) {
      await press(...keys.split(' '));
      expect(await restingIndex(picker), keys).to.equal(index);
    }
  });

  it('never lets the user stop on a disabled row', async () => {
    const model = [...'abcdef'].map((text) => ({ text, disabled: 'bef'.includes(text) }));
    const picker = await mountPicker({ model, selectedIndex: 0 });
    await click(rowsOf(picker)[1]);
    expect(picker.value).to.equal('a');
    await press('ArrowDown');
    expect(await restingIndex(picker)).to.equal(2);
    const pointer = await startDrag(await mouseDown(picker), [0, -1]);
    await pointer.moveBy(0, -90, 3);
    await pointer.letGo();
    expect(await restingIndex(picker)).to.equal(3);
  });

  it('keeps its value when the rows change', async () => {
    const picker = await mountPicker({ model: ['a', 'b', 'c'], selectedIndex: 0 });
    picker.focus();
    await press('ArrowDown');
    picker.model = ['x', 'y', 'z', 'a', 'b'];
    expect(await restingIndex(picker)).to.equal(4);
    picker.model = [];
    expect([picker.selectedIndex, picker.value]).to.eql([-1, '']);
  });

  it('lets a script take over from a flick, without an event', async () => {
    const picker = await mountPicker();
    const changes = record(picker, 'change');
    picker.addEventListener('u-flick-started', () => (picker.value = '3'));
    await (await mouseDown(picker)).throwBy(0, -120);
    expect([await restingIndex(picker), changes.length]).to.eql([3, 0]);
  });

  it('stands on its row after being hidden, resized or moved', async () => {
    const picker = await mountPicker({}, 'display: none');
    const container = picker.parentElement;
    for (const change of [
      () => (container.style.display = ''),
      () => (picker.style.height = '300px'),
      () => picker.style.setProperty('--u-gu', '12px'),
      () => container.append(picker),
    ]) {
      change();
      expect(await restingIndex(picker)).to.equal(10);
    }
  });

  it('follows its options, and is missing on one with no value', async () => {
    const picker = await mount(
      '<u-picker required><u-option value="">Choose</u-option></u-picker>',
    );
    expect(picker.validity.valueMissing).to.equal(true);
    picker.insertAdjacentHTML(
      'beforeend',
      '<u-option value="1" text="<b>One" selected></u-option>',
    );
    await updated(picker);
    expect([
      picker.value,
      part(picker, 'selected').textContent.trim(),
      picker.validity.valid,
    ]).to.eql(['1', '<b>One', true]);
  });

  it('warns of a bad model', async () => {
    const picker = await mountPicker({ model: [null] });
    expect(takeWarnings().join()).to.contain('model cannot be that object');
    expect(rowsOf(picker)).to.eql([]);
  });

  it('renders only the rows near its view, and reaches any of a million', async () => {
    const picker = await mountPicker({
      model: Array.from({ length: 1_000_000 }, (_, index) => index),
    });
    picker.focus();
    await press('End');
    expect(await restingIndex(picker)).to.equal(999_999);
    picker.value = '500000';
    const pointer = await mouseDown(picker);
    await startDrag(pointer, [0, -1]);
    await pointer.moveBy(0, -128, 4);
    await pointer.letGo();
    expect(await restingIndex(picker)).to.equal(500_004);
    expect([rowsOf(picker).length < 40, part(picker, 'selected').ariaSetSize]).to.eql([
      true,
      '1000000',
    ]);
  });

  it('has rows under the whole view all through a flick', async () => {
    const picker = await mountPicker({ model: Array.from({ length: 1000 }, (_, index) => index) });
    const gaps = [];
    picker.addEventListener('u-view-changed', () => {
      const [, y, , height] = box(rowsOf(picker).at(-1), picker);
      if (y + height < picker.offsetHeight) gaps.push(y);
    });
    await (await mouseDown(picker)).throwBy(0, -200);
    expect([(await restingIndex(picker)) > 30, gaps]).to.eql([true, []]);
  });

  it('wraps for keys, clicks and drags, and offers each row once', async () => {
    const picker = await mountPicker({
      model: ['a', 'b', { text: 'c', disabled: true }, 'd'],
      wrap: true,
      selectedIndex: 0,
    });
    picker.focus();
    await press('ArrowUp');
    expect(await restingIndex(picker)).to.equal(3);
    await click(part(picker, 'selected').nextElementSibling);
    expect(await restingIndex(picker)).to.equal(0);
    const pointer = await mouseDown(picker);
    await startDrag(pointer, [0, 1]);
    await pointer.moveBy(0, 7 * 32, 7);
    await pointer.letGo();
    expect(await restingIndex(picker)).to.equal(1);
    await press('End');
    expect(await restingIndex(picker)).to.equal(3);
    expect(rowsOf(picker).filter((row) => !row.ariaHidden).length).to.equal(4);
  });
});
