import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { submitsForEnter } from '../harness/suites/enter.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { eventually, laidOut, mount, part, record, updated } from '../harness/support/dom.js';
import { mouseDown, startDrag } from '../harness/support/gestures.js';
import { click, press } from '../harness/support/input.js';
import { takeWarnings } from '../harness/support/warnings.js';

const ours = (attributes) => `<u-date-picker ${attributes}></u-date-picker>`;
const wheelOf = (picker, name) => picker.shadowRoot.querySelector(`u-picker.${name}`);
const wheelsOf = (picker) => [...picker.shadowRoot.querySelectorAll('u-picker')];
const shown = (picker) =>
  wheelsOf(picker).map((wheel) => part(wheel, 'selected').textContent.trim());

async function turn(picker, name, ...keys) {
  wheelOf(picker, name).focus();
  await press(...keys);
  return picker.value;
}

describe('<u-date-picker>', () => {
  // The forms of these three depend on the mode, which the suite changes. They are covered below.
  behavesLikeEveryElement(ours('aria-label="Arrival"'), {
    focusable: true,
    tabStops: 3,
    except: ['value', 'min', 'max'],
  });

  for (const [attributes, wheel, typed, expected] of [
    ['mode="time" value="10:30"', 'minute', '00', '10:00'],
    ['mode="time" value="10:30"', 'minute', '22', '10:22'],
    ['mode="time" value="10:30" lang="de"', 'hour', '08', '08:30'],
    ['mode="time" value="22:30"', 'hour', '08', '20:30'],
    ['mode="time" value="03:30"', 'hour', '11', '11:30'],
    ['value="2026-03-23"', 'day', '22', '2026-03-22'],
    ['value="2026-03-23"', 'day', '05', '2026-03-05'],
    ['value="2026-03-23"', 'day', '1', '2026-03-01'],
    ['value="2026-05-31"', 'month', '01', '2026-01-31'],
    ['value="2026-05-31" lang="ja"', 'month', '1', '2026-01-31'],
    ['value="2026-01-31"', 'month', 'july', '2026-07-31'],
    ['value="2024-02-29"', 'year', '2028', '2028-02-29'],
    ['value="2024-02-29"', 'year', '2027', '2027-02-28'],
    ['value="2024-02-29"', 'year', '1996', '1996-02-29'],
  ]) {
    it(`takes ${typed} as the ${wheel}, with ${attributes}`, async () => {
      expect(await turn(await mount(ours(attributes)), wheel, ...typed)).to.equal(expected);
    });
  }

  behavesLikeNativeControl({
    native: (attributes) => `<input type="date" role="group" ${attributes}>`,
    ours,
    role: 'group',
    initial: 'value="2026-03-14"',
    keys: ['5'],
    assign: (control) => (control.value = '2030-01-02'),
    submitsOnEnter: false,
  });
  submitsForEnter(ours(''));

  it('orders, writes and names its wheels for the nearest lang, and follows it', async () => {
    const root = await mount(
      `<div lang="en-US">${ours('mode="date-time" value="2026-03-14T15:09"')}</div>`,
    );
    const picker = root.firstElementChild;
    expect(shown(picker)).to.eql(['March', '14', '2026', '3', '09', 'PM']);
    root.lang = 'ja';
    await eventually(() => expect(shown(picker)).to.eql(['2026年', '3月', '14日', '15', '09']));
    root.lang = 'fr';
    await eventually(() => expect(shown(picker)).to.eql(['14', 'mars', '2026', '15', '09']));
    expect(wheelsOf(picker).map(({ ariaLabel }) => ariaLabel)).to.eql([
      'jour',
      'mois',
      'année',
      'heure',
      'minute',
    ]);
  });

  it('keeps the day within the month', async () => {
    const picker = await mount(ours('value="2024-01-31"'));
    expect(await turn(picker, 'month', 'ArrowDown')).to.equal('2024-02-29');
    expect(await turn(picker, 'year', 'ArrowUp')).to.equal('2023-02-28');
    expect(wheelOf(picker, 'day').model).to.have.length(28);
  });

  it('turns a twelve-hour clock, with seconds', async () => {
    const picker = await mount(ours('mode="time" lang="en-US" show-seconds value="00:30"'));
    expect(shown(picker)).to.eql(['12', '30', '00', 'AM']);
    expect(await turn(picker, 'dayPeriod', 'ArrowDown')).to.equal('12:30');
    expect(await turn(picker, 'hour', 'End')).to.equal('23:30');
    expect(await turn(picker, 'second', 'ArrowDown')).to.equal('23:30:01');
  });

  it('keeps the user between min and max', async () => {
    const picker = await mount(ours('value="2026-06-05" min="2026-03-10" max="2027-01-20"'));
    expect(await turn(picker, 'month', 'Home')).to.equal('2026-03-10');
    expect(await turn(picker, 'day', 'ArrowUp')).to.equal('2026-03-10');
    expect(await turn(picker, 'year', 'End')).to.equal('2027-01-20');
    expect(shown(picker)).to.eql(['January', '20', '2027']);
  });

  it('allows a range of times that runs over midnight', async () => {
    const picker = await mount(ours('mode="time" lang="de" value="22:00" min="22:00" max="06:00"'));
    expect(await turn(picker, 'hour', 'ArrowUp')).to.equal('06:00');
    expect(picker.validity.valid).to.equal(true);
  });

  it("is invalid, in the browser's words, when a script goes out of range", async () => {
    const attributes = 'value="2020-01-01" min="2026-03-10"';
    const [picker, input] = [
      await mount(ours(attributes)),
      await mount(`<input type="date" ${attributes}>`),
    ];
    expect([picker.validity.rangeUnderflow, picker.validationMessage]).to.eql([
      true,
      input.validationMessage,
    ]);
    expect(shown(picker)).to.eql(['January', '1', '2020']);
  });

  it('fires input and change once for a drag, and nothing else escapes', async () => {
    const picker = await mount(ours('value="2026-03-14"'), 'padding: 100px 0');
    await laidOut(picker);
    const events = record(picker, 'input', 'change', 'u-movement-ended');
    const pointer = await startDrag(await mouseDown(wheelOf(picker, 'year')), [0, -1]);
    await pointer.moveBy(0, -56);
    await pointer.letGo();
    await eventually(() => expect(picker.value).to.equal('2028-03-14'));
    expect(events.map(({ type }) => type)).to.eql(['input', 'change']);
  });

  it('is empty until the user accepts what it shows, and Delete empties it', async () => {
    const picker = await mount(ours('max="2001-02-03"'));
    await laidOut(picker);
    const changes = record(picker, 'change');
    expect([picker.value, picker.date, shown(picker)]).to.eql([
      '',
      null,
      ['February', '3', '2001'],
    ]);
    await click(wheelOf(picker, 'day'));
    expect(picker.value).to.equal('2001-02-03');
    expect(await turn(picker, 'day', 'Delete')).to.equal('');
    expect(await turn(picker, 'day', ' ')).to.equal('2001-02-03');
    expect(changes).to.have.length(3);
  });

  it('takes a value before its mode, and a Date', async () => {
    const picker = await mount(ours(''));
    Object.assign(picker, { value: '2026-03-14 15:09:00', mode: 'datetime-local' });
    expect([picker.value, picker.date]).to.eql(['2026-03-14T15:09', new Date(2026, 2, 14, 15, 9)]);
    picker.date = new Date(1999, 11, 31, 23, 59);
    expect(picker.value).to.equal('1999-12-31T23:59');
    picker.mode = 'time';
    expect(picker.value).to.equal('23:59');
  });

  it('warns once of a bad value, limit, date or language', async () => {
    const picker = await mount(ours('value="2026-02-30" min="soon" lang="no such"'));
    picker.requestUpdate();
    await updated(picker);
    expect(picker.value).to.equal('');
    picker.date = new Date(NaN);
    expect(takeWarnings().map((warning) => warning.split(' ')[1])).to.have.members([
      'value',
      'min',
      'lang',
      'date',
    ]);
  });
});
