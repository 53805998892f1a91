// The days of a month as a grid, and the keys that move among them.
import {
  CalendarDate,
  endOfMonth,
  endOfWeek,
  getDayOfWeek,
  startOfMonth,
  startOfWeek,
} from '@internationalized/date';
import type { Weekday } from '../../dates/day-rules.js';
import { epoch, parseMoment, type Moment } from '../../dates/moment.js';

export interface WeekRules {
  readonly locale: string;
  readonly firstDay: Weekday | undefined;
}

/** The most that any month touches. Every month gets as many, so that the calendar keeps its height. */
const weekCount = 6;

export function parseDay(text: string): CalendarDate | undefined {
  const moment = parseMoment(text, 'date');
  return moment && new CalendarDate(moment.year, moment.month, moment.day);
}

export function momentOfDay({ year, month, day }: CalendarDate): Moment {
  return { ...epoch, year, month, day };
}

export function monthOf(day: CalendarDate): string {
  return day.toString().slice(0, 7);
}

/** Seven days in the order of a week, for their names. */
export function sampleWeek({ locale, firstDay }: WeekRules): CalendarDate[] {
  const start = startOfWeek(new CalendarDate(2001, 1, 15), locale, firstDay);
  return Array.from({ length: 7 }, (_, days) => start.add({ days }));
}

/** The weeks of a day's month. The days of other months are gaps. */
export function weeksOf(
  day: CalendarDate,
  { locale, firstDay }: WeekRules,
): (CalendarDate | undefined)[][] {
  const first = startOfMonth(day);
  const gaps = getDayOfWeek(first, locale, firstDay);
  const dayAt = (place: number): CalendarDate | undefined =>
    place < gaps || place - gaps >= endOfMonth(day).day
      ? undefined
      : first.add({ days: place - gaps });
  return Array.from({ length: weekCount }, (_, week) =>
    Array.from({ length: 7 }, (_, weekday) => dayAt(7 * week + weekday)),
  );
}

/** The day that a key leads to. `arrows` are those that lead back and forward. */
export function dayForKey(
  { key, shiftKey }: KeyboardEvent,
  day: CalendarDate,
  arrows: readonly [string, string],
  { locale, firstDay }: WeekRules,
): CalendarDate | undefined {
  const months = shiftKey ? 12 : 1;
  switch (key) {
    case arrows[0]:
      return day.subtract({ days: 1 });
    case arrows[1]:
      return day.add({ days: 1 });
    case 'ArrowUp':
      return day.subtract({ weeks: 1 });
    case 'ArrowDown':
      return day.add({ weeks: 1 });
    case 'PageUp':
      return day.subtract({ months });
    case 'PageDown':
      return day.add({ months });
    case 'Home':
      return startOfWeek(day, locale, firstDay);
    case 'End':
      return endOfWeek(day, locale, firstDay);
    default:
      return undefined;
  }
}
