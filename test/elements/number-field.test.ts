import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { box, eventually, mount, part, record, untilUnchanged } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import {
  dataOf,
  errorOf,
  fillIn,
  leaveAndReturn,
  openForm,
  retype,
  textOf,
} from '../harness/support/forms.js';
import { mouseDown } from '../harness/support/gestures.js';
import { click, press, tap, type } from '../harness/support/input.js';
import { takeWarnings } from '../harness/support/warnings.js';

const ours = (attributes) => `<u-number-field ${attributes}></u-number-field>`;
const mountField = (attributes = '') =>
  mount(`${ours(`aria-label="Amount" ${attributes}`)}<input aria-label="Next">`);
const typesOf = (events) => events.map(({ type }) => type);

describe('<u-number-field>', () => {
  behavesLikeEveryElement(
    '<u-number-field lang="en" label-text="Amount" help-text="Help"><i slot="leading">~</i><i slot="trailing">px</i></u-number-field>',
    { focusable: true, values: { value: '12.5', currency: 'EUR', unit: 'meter' } },
  );
  behavesLikeNativeControl({
    native: (attributes) => `<input type="number" ${attributes}>`,
    ours,
    role: 'spinbutton',
    initial: 'value="30"',
    keys: ['ArrowUp'],
    assign: (control) => (control.value = 70),
  });

  it("reads the page's language, submits a plain number, and tidies the text on leaving", async () => {
    const form = await mount(`<form lang="de">${ours('name="n" currency="EUR"')}<input></form>`);
    const field = form.firstElementChild;
    const changes = record(field, 'change');
    await retype(field, '1.234,5');
    expect([dataOf(form), textOf(field), changes.length]).to.eql(['n=1234.5', '1.234,5', 0]);
    await press('Tab');
    expect([textOf(field), field.valueAsNumber, changes.length]).to.eql([
      '1.234,50\u00a0€',
      1234.5,
      1,
    ]);
    form.lang = 'en';
    await eventually(() => expect([textOf(field), field.value]).to.eql(['€1,234.50', '1234.5']));
  });

  it('tells the page when another language gives unreadable text a value', async () => {
    const field = await mountField('lang="fr"');
    await retype(field, '1.250');
    await press('Tab');
    expect(field.validity.badInput).to.equal(true);
    const events = record(field, 'input', 'change');
    field.lang = 'en';
    await eventually(() => expect(typesOf(events)).to.eql(['input', 'change']));
    expect([field.value, field.validity.valid]).to.eql(['1.25', true]);
  });

  it('shows a percentage or a unit, and never rounds', async () => {
    for (const [attributes, typed, value, shown] of [
      ['percent', '7', '0.07', '7%'],
      ['percent', '0.125%', '0.00125', '0.125%'],
      ['currency="USD"', '1.239', '1.239', '$1.239'],
      ['unit="kilogram"', '72 kg', '72', '72 kg'],
      ['use-grouping="false"', '2,026', '2026', '2026'],
      ['minimum-fraction-digits="2"', '3', '3', '3.00'],
    ]) {
      const field = await mountField(`lang="en" ${attributes}`);
      fillIn(field, typed);
      expect([field.value, textOf(field)]).to.eql([value, shown]);
    }
  });

  it('keeps text that it cannot read, says so once the user leaves, and stops saying so once it is mended', async () => {
    const field = await mountField('lang="en" value="5"');
    await retype(field, '1.2.3');
    expect([field.value, errorOf(field)]).to.eql(['', null]);
    await press('ArrowUp', 'Tab');
    expect([textOf(field), errorOf(field), field.validity.badInput]).to.eql([
      '1.2.3',
      'Enter a number, such as 1,234.5.',
      true,
    ]);
    field.focus();
    await press('End', 'Backspace', 'Backspace');
    expect([field.value, errorOf(field)]).to.eql(['1.2', null]);
    await type('x');
    expect(errorOf(field)).to.equal(null);
  });

  it('leaves the text alone while a framework writes each value back', async () => {
    const field = await mountField('lang="de" value="7"');
    field.addEventListener('input', () => (field.value = field.value ? field.valueAsNumber : null));
    await retype(field, '-1,050x');
    expect(textOf(field)).to.equal('-1,050x');
    field.value = 7;
    expect(textOf(field)).to.equal('7');
  });

  it('keeps a number that breaks a limit, and says which', async () => {
    const field = await mountField('lang="en" percent min="0.1" max="0.52" step="0.05"');
    for (const [typed, flag, message] of [
      ['5', 'rangeUnderflow', 'Enter 10% or more.'],
      ['60', 'rangeOverflow', 'Enter 52% or less.'],
      ['22', 'stepMismatch', 'The nearest valid numbers are 20% and 25%.'],
      ['35', 'valid', null],
      ['1.23456789012345678', 'badInput', 'Use at most 15 digits.'],
    ]) {
      fillIn(field, typed);
      expect([field.validity[flag], errorOf(field)], typed).to.eql([true, message]);
    }
  });

  it('steps by keys, buttons and methods with no drift, as far as its limits', async () => {
    const field = await mountField('step="0.1" min="0" max="1.25"');
    const events = record(field, 'input', 'change');
    await click(part(field, 'increase'));
    await press('ArrowUp', 'ArrowUp');
    expect([field.value, typesOf(events).join()]).to.eql([
      '0.3',
      'input,change,'.repeat(3).slice(0, -1),
    ]);
    await press('PageUp', 'ArrowUp');
    expect([field.value, events.length, part(field, 'increase').ariaDisabled]).to.eql([
      '1.2',
      8,
      'true',
    ]);
    await click(part(field, 'decrease'));
    field.stepDown(4);
    expect([field.value, events.length]).to.eql(['0.7', 10]);
    field.value = 0.1 + 0.2;
    expect(field.value).to.equal('0.3');
  });

  it('goes on stepping while a button is held, and fires one change', async () => {
    const field = await mountField('value="0"');
    const changes = record(field, 'change');
    const pointer = await mouseDown(part(field, 'increase'));
    await eventually(() => expect(field.valueAsNumber).to.be.above(2));
    expect(changes.length).to.equal(0);
    await pointer.lift();
    await untilUnchanged(() => field.value, 150);
    expect(changes.length).to.equal(1);
  });

  itWithDevtools('touch', 'steps for a tap, and brings up no keyboard', async () => {
    const field = await mountField('value="1"');
    await tap(part(field, 'increase'));
    await eventually(() => expect(field.valueAsNumber).to.be.at.least(2));
    expect(field.matches(':focus-within')).to.equal(false);
  });

  it('changes for nothing while it is read-only', async () => {
    const field = await mountField('readonly value="1"');
    field.focus();
    await press('ArrowUp', '5');
    expect([field.value, part(field, 'stepper')]).to.eql(['1', null]);
  });

  it('warns of a bad value, currency or unit', async () => {
    const field = await mountField('value="1,5" currency="€" unit="px"');
    expect([field.value, takeWarnings().length]).to.eql(['', 3]);
  });

  itWithDevtools('go back in a frame', 'brings back text that it could not read', async () => {
    const { page } = await openForm(ours('name="n"'));
    await retype(page.document.forms[0].n, '12 or so');
    await leaveAndReturn(page);
    await eventually(() => expect(textOf(page.document.forms[0].n)).to.equal('12 or so'));
  });

  it('takes its own signs between thousands for that, wherever an edit leaves them', async () => {
    for (const [attributes, keys, value] of [
      ['lang="en" value="1234"', ['End', '5'], '12345'],
      ['lang="de" value="15000"', ['End', 'Backspace'], '1500'],
      ['lang="fr" value="1500"', ['End', '0', ',', '5'], '15000.5'],
      ['lang="en" value="1234"', ['Home', 'Delete'], '234'],
      ['lang="en" value="1234"', ['Control+a', '1', ',', '5'], '1.5'],
    ]) {
      const field = await mountField(attributes);
      field.focus();
      await press(...keys, 'Tab');
      expect(field.value, attributes).to.equal(value);
    }
  });

  it('keeps unreadable text when a change is written back, and drops it for a later value', async () => {
    const field = await mountField('value="1"');
    field.addEventListener('change', () => (field.value = ''));
    fillIn(field, 'abc');
    expect(textOf(field)).to.equal('abc');
    await eventually(() => {
      field.value = '';
      expect([textOf(field), errorOf(field)]).to.eql(['', null]);
    });
  });

  it('does not push a button from under the press that makes it show a message', async () => {
    const root = await mount(`<div style="display: grid">${ours('')}<button>Cancel</button></div>`);
    const [field, button] = root.children;
    const clicks = record(button, 'click');
    await retype(field, 'x');
    await click(button);
    expect([clicks.length, !!errorOf(field)]).to.eql([1, true]);
    await eventually(() => expect(box(button, field)[1]).to.be.closeTo(field.offsetHeight, 1));
  });
});
