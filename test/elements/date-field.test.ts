import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { submitsForEnter } from '../harness/suites/enter.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { calendarOf, dayOf, enterNatively, focusedDay } from '../harness/support/dates.js';
import { eventually, focused, mount, part, record, updated } from '../harness/support/dom.js';
import { itWithDevtools } from '../harness/support/engine.js';
import { errorOf, fillIn, retype, textOf } from '../harness/support/forms.js';
import { click, press, tap } from '../harness/support/input.js';
import { closing, expectInWindow, opening, panelBox } from '../harness/support/overlays.js';
import { takeWarnings } from '../harness/support/warnings.js';

const ours = (attributes) => `<u-date-field ${attributes}></u-date-field>`;
const mountField = (attributes) =>
  mount(`${ours(`aria-label="Due" ${attributes}`)}<input aria-label="Next">`);
const wheelOf = (field, name) => part(field, 'wheels').shadowRoot.querySelector(`.${name}`);

async function chooseNextDay(field) {
  await opening(field, () => press('Alt+ArrowDown'));
  await closing(field, () => press('ArrowRight', 'Enter'));
}

describe('<u-date-field>', () => {
  // The forms of the value and the limits depend on the mode, which the suite changes.
  behavesLikeEveryElement(
    '<u-date-field label-text="Due"><i slot="leading">~</i><i slot="trailing">~</i></u-date-field>',
    {
      focusable: true,
      tabStops: 2,
      except: ['value', 'min', 'max', 'open', 'isDayDisabled', 'firstDayOfWeek'],
      values: { disabledDays: 'sun' },
      use: (field) => opening(field),
    },
  );
  behavesLikeNativeControl({
    native: (attributes) => `<input type="date" ${attributes}>`,
    ours,
    role: 'textbox',
    initial: 'value="2026-03-14"',
    keys: (control) =>
      control.shadowRoot ? chooseNextDay(control) : enterNatively(control, '2026-03-15'),
    assign: (control) => (control.value = '2030-01-02'),
    submitsOnEnter: false,
  });
  submitsForEnter(ours(''));

  it("takes a date in the language's order, or as ISO, and writes it in that order", async () => {
    for (const [lang, typed, shown] of [
      ['en-US', '4/3/26', '04/03/2026'],
      ['en_GB', '3 apr 2026', '03/04/2026'],
      ['de', '2026-04-03', '03.04.2026'],
    ]) {
      const field = await mountField(`lang="${lang}"`);
      await retype(field, typed);
      await press('Tab');
      expect([field.value, textOf(field)]).to.eql(['2026-04-03', shown]);
    }
  });

  it('keeps text that it cannot read, with a message that shows the form', async () => {
    const field = await mountField('lang="en-GB" value="2026-01-01"');
    expect(part(field, 'control').placeholder).to.equal('DD/MM/YYYY');
    fillIn(field, '04/23/2026');
    expect([field.value, textOf(field), field.validity.badInput]).to.eql(['', '04/23/2026', true]);
    expect(errorOf(field)).to.equal('Enter it as DD/MM/YYYY, such as 31/12/2030.');
    await opening(field);
    await closing(field, () => press('Escape'));
    expect(textOf(field)).to.equal('04/23/2026');
    fillIn(field, '30/2/2026');
    expect(errorOf(field)).to.equal('That month has no such day.');
  });

  it('keeps a date that breaks a limit, and says which', async () => {
    const field = await mountField(
      'lang="en-GB" min="2026-04-02" max="2026-04-20" disabled-days="sun"',
    );
    for (const [typed, message] of [
      ['1/4/26', 'Choose 02/04/2026 or later.'],
      ['1/4/27', 'Choose 20/04/2026 or earlier.'],
      ['5/4/26', 'That day is not available.'],
      ['6/4/26', null],
    ]) {
      fillIn(field, typed);
      expect([errorOf(field), field.validity.valid]).to.eql([message, !message]);
    }
  });

  it('takes the century that suits a date of birth', async () => {
    const field = await mountField('lang="en-GB" max="2026-01-01"');
    fillIn(field, '1/2/35');
    expect(field.value).to.equal('1935-02-01');
  });

  it('opens a calendar for a mouse, at what is typed, and closes on a choice', async () => {
    const field = await mountField('lang="en-GB" first-day-of-week="sun"');
    field.isDayDisabled = (day) => day.endsWith('10');
    await retype(field, '3/4/2026');
    const events = record(field.parentElement, 'input', 'change');
    await opening(field, () => click(part(field, 'button')));
    const calendar = calendarOf(field);
    expect([focusedDay(calendar), part(calendar, 'weekday').textContent.trim()]).to.eql([
      '2026-04-03',
      'Sun',
    ]);
    expectInWindow(panelBox(field));
    await click(dayOf(calendar, '2026-04-10'));
    expect(field.open).to.equal(true);
    const closings = record(field, 'u-closing');
    await closing(field, () => click(dayOf(calendar, '2026-04-11')));
    expect([textOf(field), events.map(({ type }) => type), closings.length]).to.eql([
      '11/04/2026',
      ['change', 'input', 'change'],
      1,
    ]);
    expect(focused()).to.equal(part(field, 'control'));
  });

  it('closes when Tab leaves it', async () => {
    const field = await mountField('');
    await opening(field);
    await closing(field, () => press('Tab'));
    expect(field.value).to.equal('');
  });

  itWithDevtools('touch', 'opens wheels for a finger, and brings up no keyboard', async () => {
    const field = await mountField('lang="en-GB" value="2026-04-03"');
    await opening(field, () => tap(part(field, 'button')));
    expect(calendarOf(field)).to.equal(null);
    await tap(part(wheelOf(field, 'day'), 'selected').nextElementSibling);
    await eventually(() => expect(field.value).to.equal('2026-04-04'));
    await closing(field, () => tap(part(field, 'accept')));
    expect(focused()).to.equal(part(field, 'button'));
  });

  it('has wheels for a time, and takes what an empty one shows for OK', async () => {
    const field = await mountField('mode="time" lang="de" min="09:00" max="09:00"');
    await opening(field);
    await closing(field, () => click(part(field, 'accept')));
    expect(field.value).to.equal('09:00');
  });

  it('joins the calendar and the clock for a date and a time', async () => {
    const field = await mountField(
      'mode="date-time" lang="de" value="2026-04-03T18:05" max="2026-04-09T12:00"',
    );
    await opening(field, () => click(part(field, 'button')));
    await click(dayOf(calendarOf(field), '2026-04-08'));
    wheelOf(field, 'minute').focus();
    await press('ArrowDown');
    expect(field.value).to.equal('2026-04-08T18:06');
    await click(dayOf(calendarOf(field), '2026-04-09'));
    wheelOf(field, 'hour').focus();
    await closing(field, () => press('Enter'));
    expect(field.value).to.equal('2026-04-09T12:00');
  });

  it('takes its mode and its value in either order, and warns of one that does not suit', async () => {
    const field = await mountField('');
    Object.assign(field, { value: '10:30', mode: 'time' });
    await updated(field);
    expect([field.value, takeWarnings()]).to.eql(['10:30', []]);
    field.value = new Date();
    await updated(field);
    expect([field.value, takeWarnings().length]).to.eql(['', 1]);
  });

  it('does not open while it is read-only', async () => {
    const field = await mountField('readonly');
    field.focus();
    await press('Alt+ArrowDown');
    expect(field.open).to.equal(false);
  });

  it('gives up the focus to a field that is clicked while it is open', async () => {
    const field = await mountField('style="margin-right: 200px"');
    await opening(field, () => click(part(field, 'button')));
    await closing(field, () => click(field.nextElementSibling));
    expect(focused()).to.equal(field.nextElementSibling);
  });

  it("opens at the value's month each time, and is emptied by Delete there", async () => {
    const field = await mountField('value="2026-04-23"');
    await opening(field);
    await closing(field, () => press('PageDown', 'Escape'));
    await opening(field);
    expect(focusedDay(calendarOf(field))).to.equal('2026-04-23');
    await press('Delete');
    expect(textOf(field)).to.equal('');
  });
});
