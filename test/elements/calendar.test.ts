import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { dayOf, enterNatively, focusedDay } from '../harness/support/dates.js';
import { mount, part, record } from '../harness/support/dom.js';
import { devtools, itWithDevtools } from '../harness/support/engine.js';
import { hover } from '../harness/support/gestures.js';
import { click, press } from '../harness/support/input.js';
import { takeWarnings } from '../harness/support/warnings.js';

const ours = (attributes) => `<u-calendar ${attributes}></u-calendar>`;
const mountCalendar = (attributes) => mount(ours(`aria-label="Day" ${attributes}`), 'width: 400px');
const textsOf = (calendar, name) =>
  [...calendar.shadowRoot.querySelectorAll(`[part~=${name}]`)].map((node) =>
    node.textContent.trim(),
  );

describe('<u-calendar>', () => {
  // The form of the value depends on `range`, which the suite changes.
  behavesLikeEveryElement(ours('label-text="Day"'), {
    focusable: true,
    tabStops: 5,
    except: ['value', 'isDayDisabled', 'firstDayOfWeek'],
    values: { min: '2000-01-01', max: '2090-01-01', disabledDays: 'sun', month: '2026-04' },
  });
  behavesLikeNativeControl({
    native: (attributes) => `<input type="date" ${attributes}>`,
    ours,
    role: 'group',
    initial: 'value="2026-03-14"',
    keys: (control) =>
      control.shadowRoot ? press('ArrowRight', 'Enter') : enterNatively(control, '2026-03-15'),
    assign: (control) => (control.value = '2030-01-02'),
    submitsOnEnter: false,
  });

  it("starts the week where the language does, and puts each day in its weekday's column", async () => {
    for (const [attributes, first, column] of [
      ['lang="en-US"', 'Sun', 3],
      ['lang="en-GB"', 'Mon', 2],
      ['lang="en-EG"', 'Sat', 4],
      ['lang="en-US" first-day-of-week="Wednesday"', 'Wed', 0],
    ]) {
      const calendar = await mountCalendar(`${attributes} month="2026-04"`);
      const cell = dayOf(calendar, '2026-04-01');
      expect([
        textsOf(calendar, 'weekday')[0],
        [...cell.parentElement.children].indexOf(cell),
      ]).to.eql([first, column]);
      expect(textsOf(calendar, 'day').length).to.equal(30);
    }
  });

  it('marks the present day, and starts there', async () => {
    const calendar = await mountCalendar('');
    calendar.focus();
    expect(focusedDay(calendar)).to.equal(part(calendar, 'today').dataset.day);
    expect(new Date(`${focusedDay(calendar)}T00:00`).toDateString()).to.equal(
      new Date().toDateString(),
    );
  });

  it('moves by keys across months and leap days, and chooses only for Enter', async () => {
    const calendar = await mountCalendar('lang="en-GB" value="2024-01-31"');
    const months = record(calendar, 'u-month-changed');
    calendar.focus();
    for (const [key, day] of [
      ['PageDown', '2024-02-29'],
      ['Shift+PageDown', '2025-02-28'],
      ['ArrowRight', '2025-03-01'],
      ['ArrowDown', '2025-03-08'],
      ['Home', '2025-03-03'],
      ['End', '2025-03-09'],
    ]) {
      await press(key);
      expect([focusedDay(calendar), calendar.value]).to.eql([day, '2024-01-31']);
    }
    await press('Enter');
    expect([calendar.value, months.map(({ detail }) => detail.month)]).to.eql([
      '2025-03-09',
      ['2024-02', '2025-02', '2025-03'],
    ]);
    calendar.dir = 'rtl';
    await press('ArrowLeft', 'Delete');
    expect([focusedDay(calendar), calendar.value]).to.eql(['2025-03-10', '']);
  });

  it('goes to other months by its header, with no input event, as far as its limits', async () => {
    const calendar = await mountCalendar(
      'lang="en" value="2026-04-30" min="2025-11-10" max="2026-05-20"',
    );
    const events = record(calendar, 'input', 'change');
    await click(part(calendar, 'next'));
    await click(part(calendar, 'next'));
    expect([calendar.month, part(calendar, 'next').ariaDisabled]).to.eql(['2026-05', 'true']);
    await click(part(calendar, 'previous'));
    part(calendar, 'year').querySelector('select').focus();
    await press('ArrowUp');
    expect([calendar.month, part(calendar, 'month').querySelector('select').length]).to.eql([
      '2025-11',
      2,
    ]);
    expect([calendar.value, events]).to.eql(['2026-04-30', []]);
    calendar.value = '2026-02-01';
    expect(calendar.month).to.equal('2026-02');
  });

  it('refuses the days that are ruled out, and is invalid with one from a script', async () => {
    const calendar = await mountCalendar(
      'month="2026-04" min="2026-04-03" disabled-days="Sunday, 2026-04-14/2026-04-16"',
    );
    calendar.isDayDisabled = (day) => day === '2026-04-20';
    for (const day of ['02', '05', '15', '20']) await click(dayOf(calendar, `2026-04-${day}`));
    expect(calendar.value).to.equal('');
    await click(dayOf(calendar, '2026-04-17'));
    expect([calendar.value, calendar.checkValidity()]).to.eql(['2026-04-17', true]);
    calendar.value = '2026-04-12';
    expect(calendar.validationMessage).to.equal('That day is not available.');
  });

  it('takes a range from either end, and changes only once it has both', async () => {
    const calendar = await mountCalendar('range value="2026-04-01/2026-04-02"');
    const [changes, days] = [record(calendar, 'change'), record(calendar, 'u-day-activated')];
    await click(dayOf(calendar, '2026-04-20'));
    await hover(dayOf(calendar, '2026-04-17'));
    expect([calendar.value, textsOf(calendar, 'in-range')]).to.eql([
      '2026-04-01/2026-04-02',
      ['18', '19'],
    ]);
    await click(dayOf(calendar, '2026-04-16'));
    expect([calendar.value, textsOf(calendar, 'selected')]).to.eql([
      '2026-04-16/2026-04-20',
      ['16', '20'],
    ]);
    await press('Enter', 'ArrowDown', 'Escape');
    expect([calendar.value, textsOf(calendar, 'selected'), changes.length, days.length]).to.eql([
      '2026-04-16/2026-04-20',
      ['16', '20'],
      1,
      3,
    ]);
  });

  it('warns of bad settings', async () => {
    const calendar = await mountCalendar(
      'value="23/04/2026" min="soon" disabled-days="weekends" month="April"',
    );
    expect([calendar.value, takeWarnings().length]).to.eql(['', 4]);
  });

  itWithDevtools(
    'change the time zone',
    'has the same days on both sides of the date line',
    async () => {
      for (const timezoneId of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
        await devtools('Emulation.setTimezoneOverride', { timezoneId });
        try {
          const calendar = await mountCalendar('lang="en-GB" month="2026-04" disabled-days="sun"');
          const cell = dayOf(calendar, '2026-04-06');
          await click(cell);
          expect([calendar.value, cell.textContent.trim()]).to.eql(['2026-04-06', '6']);
          expect(cell.ariaLabel).to.match(/^Monday,? 6 April/);
          calendar.remove();
        } finally {
          await devtools('Emulation.setTimezoneOverride', { timezoneId: '' });
        }
      }
    },
  );
});
