// Dates and times as the native inputs have them: Gregorian, and in no time zone.

export type DatePickerMode = 'date' | 'time' | 'date-time';

const fields = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const;
export type Field = (typeof fields)[number];

/** Months count from 1. */
export type Moment = Readonly<Record<Field, number>>;

export interface Range {
  readonly min?: Moment;
  readonly max?: Moment;
}

export const lastYear = 9999;
export const epoch: Moment = { year: 2000, month: 1, day: 1, hour: 0, minute: 0, second: 0 };

const datePattern = /(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)/.source;
const timePattern = /(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.\d{1,3})?)?/.source;
const patterns: Record<DatePickerMode, string> = {
  date: datePattern,
  time: timePattern,
  'date-time': `${datePattern}[T ]${timePattern}`,
};

export function daysInMonth({ year, month }: Moment): number {
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (month === 2) return isLeapYear ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** Gives nothing for text of the wrong form, or for a moment that does not exist. */
export function parseMoment(text: string, mode: DatePickerMode): Moment | undefined {
  const groups = new RegExp(`^${patterns[mode]}$`).exec(text)?.groups;
  if (!groups) return undefined;
  const entries = fields.map((field) => [field, Number(groups[field] ?? epoch[field])]);
  const moment = Object.fromEntries(entries) as Moment;
  const { year, month, day, hour, minute, second } = moment;
  const isDate = year > 0 && month > 0 && month <= 12 && day > 0 && day <= daysInMonth(moment);
  return isDate && hour < 24 && minute < 60 && second < 60 ? moment : undefined;
}

export function formatMoment(moment: Moment, mode: DatePickerMode): string {
  const digits = (field: Field): string =>
    `${moment[field]}`.padStart(field === 'year' ? 4 : 2, '0');
  const date = fields.slice(0, 3).map(digits).join('-');
  const time = fields
    .slice(3, moment.second ? 6 : 5)
    .map(digits)
    .join(':');
  return { date, time, 'date-time': `${date}T${time}` }[mode];
}

/** What the clock and the calendar show here at an instant. */
export function momentOf(date: Date): Moment {
  return {
    year: date.getFullYear(),
    month: date.getMonth() + 1,
    day: date.getDate(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
  };
}

/** The instant of a moment here, or in UTC with the zone `Z`. */
export function dateOf(moment: Moment, zone: '' | 'Z' = ''): Date {
  return new Date(formatMoment(moment, 'date-time') + zone);
}

/** Changes one field. A day that the month lacks becomes its last. */
export function withField(moment: Moment, field: Field, value: number): Moment {
  const changed = { ...moment, [field]: value };
  return { ...changed, day: Math.min(changed.day, daysInMonth(changed)) };
}

/** Negative if the first is earlier, looking no further than one field. */
function compare(first: Moment, second: Moment, precision: Field): number {
  const differing = fields
    .slice(0, fields.indexOf(precision) + 1)
    .find((field) => first[field] !== second[field]);
  return differing ? first[differing] - second[differing] : 0;
}

/**
 * Whether a range holds a moment or, with a precision, any of its year, month and so on.
 * A range of times that ends before it starts runs over midnight.
 */
export function isWithin(
  moment: Moment,
  { min, max }: Range,
  mode: DatePickerMode,
  precision: Field = 'second',
): boolean {
  const isLateEnough = !min || compare(moment, min, precision) >= 0;
  const isEarlyEnough = !max || compare(moment, max, precision) <= 0;
  const wraps = mode === 'time' && min && max && compare(min, max, 'second') > 0;
  return wraps ? isLateEnough || isEarlyEnough : isLateEnough && isEarlyEnough;
}

/** The moment itself if the range holds it, or else the nearer end. */
export function nearestWithin(moment: Moment, range: Range, mode: DatePickerMode): Moment {
  if (isWithin(moment, range, mode)) return moment;
  const distance = (end: Moment): number =>
    Math.abs(dateOf(end, 'Z').getTime() - dateOf(moment, 'Z').getTime());
  const ends = [range.min, range.max].filter((end) => !!end);
  return ends.sort((first, second) => distance(first) - distance(second))[0] ?? moment;
}
