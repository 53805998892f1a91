import { getLocalTimeZone, isSameDay, today, type CalendarDate } from '@internationalized/date';
import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { keyed } from 'lit/directives/keyed.js';
import { dateFormat } from '../../dates/date-format.js';
import { monthOf, sampleWeek, weeksOf, type WeekRules } from './month.js';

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

function renderDay(
  day: CalendarDate | undefined,
  grid: MonthGrid,
  now: CalendarDate,
): TemplateResult {
  if (!day) return html`<div role="gridcell"></div>`;
  const { week, chosen, isDisabled } = grid;
  const [first, last = first] = chosen;
  const isEnd = chosen.some((end) => isSameDay(end, day));
  const isWithin = !!first && !!last && day.compare(first) >= 0 && day.compare(last) <= 0;
  const isToday = isSameDay(day, now);
  const parts = ['day', isEnd && 'selected', isWithin && !isEnd && 'in-range', isToday && 'today'];
  const date = day.toDate('UTC');
  const digits = dateFormat(week.locale, { day: 'numeric' }).formatToParts(date);
  return html`
    <div
      part=${parts.filter(Boolean).join(' ')}
      role="gridcell"
      data-day=${day.toString()}
      tabindex=${ifDefined(isDisabled ? undefined : isSameDay(day, grid.day) ? 0 : -1)}
      aria-label=${dateFormat(week.locale, { dateStyle: 'full' }).format(date)}
      aria-selected=${isWithin}
      aria-current=${ifDefined(isToday ? 'date' : undefined)}
      aria-disabled=${ifDefined(isDisabled || !grid.isAllowed(day) || undefined)}
    >
      ${digits.find(({ type }) => type === 'day')?.value}
    </div>
  `;
}

/** Another month has other cells, so that a screen reader notices when the focus is on a new day. */
export function renderMonthGrid(grid: MonthGrid): TemplateResult {
  const { day, week } = grid;
  const now = today(getLocalTimeZone());
  const weeks = weeksOf(day, week).map(
    (days) => html`
      <div role="row" aria-hidden=${ifDefined(days.some(Boolean) ? undefined : 'true')}>
        ${days.map((each) => renderDay(each, grid, now))}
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
      ${keyed(monthOf(day), weeks)}
    </div>
  `;
}
