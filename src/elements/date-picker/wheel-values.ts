import type { WheelName } from './calendar-words.js';
import {
  daysInMonth,
  isWithin,
  lastYear,
  withField,
  type DatePickerMode,
  type Moment,
  type Range,
} from '../../dates/moment.js';

export interface WheelState {
  readonly moment: Moment;
  readonly range: Range;
  readonly mode: DatePickerMode;
  readonly hasDayPeriods: boolean;
}

/** The year wheel reaches at least this far each way, and its range moves with the value. */
const yearReach = 100;

function numbers(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function years({ moment: { year }, range: { min, max } }: WheelState): number[] {
  const century = year - (year % yearReach);
  const first = Math.max(century - yearReach, min?.year ?? 1);
  const last = Math.min(century + 2 * yearReach, max?.year ?? lastYear);
  return numbers(Math.min(first, year), Math.max(last, year));
}

/** The value that a wheel shows. That of a day period is its first hour. */
export function valueOn(wheel: WheelName, moment: Moment): number {
  return wheel === 'dayPeriod' ? moment.hour - (moment.hour % 12) : moment[wheel];
}

export function valuesOn(wheel: WheelName, state: WheelState): number[] {
  const periodStart = valueOn('dayPeriod', state.moment);
  switch (wheel) {
    case 'year':
      return years(state);
    case 'month':
      return numbers(1, 12);
    case 'day':
      return numbers(1, daysInMonth(state.moment));
    case 'hour':
      return state.hasDayPeriods ? numbers(periodStart, periodStart + 11) : numbers(0, 23);
    case 'dayPeriod':
      return [0, 12];
    default:
      return numbers(0, 59);
  }
}

export function turnedTo(wheel: WheelName, value: number, moment: Moment): Moment {
  return wheel === 'dayPeriod'
    ? withField(moment, 'hour', value + (moment.hour % 12))
    : withField(moment, wheel, value);
}

/** Whether the range has any moment with this value, and the same larger fields. */
export function isAllowed(wheel: WheelName, value: number, state: WheelState): boolean {
  return wheel === 'dayPeriod'
    ? numbers(value, value + 11).some((hour) => isAllowed('hour', hour, state))
    : isWithin(withField(state.moment, wheel, value), state.range, state.mode, wheel);
}
