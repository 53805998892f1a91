import { getLocalTimeZone, isSameDay, today, type CalendarDate } from '@internationalized/date';
import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { dateFormat } from '../../dates/date-format.js';
import { sampleWeek, weeksOf, type WeekRules } from './month.js';

export interface MonthGrid {
  /** The day that the keyboard is on. Its month is shown. */
  readonly day: CalendarDate;
  readonly week: WeekRules;
  /** One day, or the two ends of a range. */
  readonly chosen: readonly CalendarDate[];
  readonly isRange: boolean;
  readonly isDisabled: boolean;
  readonly isAllowed: (day: CalendarDate) => boolean;
}

export function monthName(day: CalendarDate, locale: string): string {
  return dateFormat(locale, { year: 'numeric', month: 'long' }).format(day.toDate('UTC'));
}

function renderWeekday(day: CalendarDate, locale: string): TemplateResult {
  const name = (weekday: 'long' | 'short' | 'narrow'): string =>
    dateFormat(locale, { weekday }).format(day.toDate('UTC'));
  const fits = name('short').length <= 4;
  return html`
    <div part="weekday" role="columnheader" aria-label=${name('long')}>
      ${name(fits ? 'short' : 'narrow')}
    </div>
  `;
}

/** What a cell shows and tells of its day. A cell outside the month has none of it. */
interface DayCell {
  readonly part?: string;
  readonly day?: string;
  readonly digits?: string;
  readonly name?: string;
  readonly tabIndex?: number;
  readonly isSelected?: boolean;
  readonly isToday?: boolean;
  readonly isDisabled?: boolean;
}

function cellOf(day: CalendarDate, grid: MonthGrid, now: CalendarDate): DayCell {
  const { week, chosen, isDisabled } = grid;
  const [first, last = first] = chosen;
  const isEnd = chosen.some((end) => isSameDay(end, day));
  const isWithin = !!first && !!last && day.compare(first) >= 0 && day.compare(last) <= 0;
  const isToday = isSameDay(day, now);
  const parts = ['day', isEnd && 'selected', isWithin && !isEnd && 'in-range', isToday && 'today'];
  const date = day.toDate('UTC');
  const digits = dateFormat(week.locale, { day: 'numeric' }).formatToParts(date);
  return {
    part: parts.filter(Boolean).join(' '),
    day: day.toString(),
    digits: digits.find(({ type }) => type === 'day')?.value,
    name: dateFormat(week.locale, { dateStyle: 'full' }).format(date),
    tabIndex: isDisabled ? undefined : isSameDay(day, grid.day) ? 0 : -1,
    isSelected: isWithin,
    isToday,
    isDisabled: isDisabled || !grid.isAllowed(day),
  };
}

/** Orca would read the digits in place of the whole date, unless they are hidden from it. */
function renderCell(cell: DayCell): TemplateResult {
  return html`
    <div
      part=${ifDefined(cell.part)}
      role="gridcell"
      data-day=${ifDefined(cell.day)}
      tabindex=${ifDefined(cell.tabIndex)}
      aria-label=${ifDefined(cell.name)}
      aria-selected=${ifDefined(cell.isSelected)}
      aria-current=${ifDefined(cell.isToday ? 'date' : undefined)}
      aria-disabled=${ifDefined(cell.isDisabled || undefined)}
    >
      <span aria-hidden="true">${cell.digits}</span>
    </div>
  `;
}

/** Every month has the same cells, since a screen reader loses its place when the focused one goes. */
export function renderMonthGrid(grid: MonthGrid): TemplateResult {
  const { day, week } = grid;
  const now = today(getLocalTimeZone());
  const weeks = weeksOf(day, week).map(
    (days) => html`
      <div role="row" aria-hidden=${ifDefined(days.some(Boolean) ? undefined : 'true')}>
        ${days.map((each) => renderCell(each ? cellOf(each, grid, now) : {}))}
      </div>
    `,
  );
  return html`
    <div
      part="grid"
      role="grid"
      aria-label=${monthName(day, week.locale)}
      aria-multiselectable=${grid.isRange}
      aria-disabled=${ifDefined(grid.isDisabled || undefined)}
    >
      <div role="row">${sampleWeek(week).map((each) => renderWeekday(each, week.locale))}</div>
      ${weeks}
    </div>
  `;
}
