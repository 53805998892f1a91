// Reads a date or a time as people type and paste them. What could be either of two is never guessed
// against the language's order.
import {
  epoch,
  formatMoment,
  momentOf,
  parseMoment,
  type DatePickerMode,
  type Moment,
} from '../../dates/moment.js';
import { withAsciiDigits, withoutMarks } from '../../util/typed-text.js';
import { lettersOf, meaningsOf, type Meaning } from './date-names.js';

export type DateField = 'year' | 'month' | 'day';

export type DateReading = Moment | 'unreadable' | 'no-such-day';

export interface ReadingRules {
  readonly locale: string | undefined;
  readonly mode: DatePickerMode;
  readonly order: readonly DateField[];
  /** A year of two digits is this one, or one of the 99 before it. */
  readonly latestYear: number;
}

type Day = Record<DateField, number>;
type Time = Pick<Moment, 'hour' | 'minute' | 'second'>;

const isoOrder: readonly DateField[] = ['year', 'month', 'day'];
const zonedPattern =
  /^(\d{4}-\d\d-\d\d)[t ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(z|utc|[+-]\d\d(?::?\d\d)?)$/;
const clockPattern = /(?<!\d)(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?!\d)/;

function exists(day: Day): boolean {
  return !!parseMoment(formatMoment({ ...epoch, ...day }, 'date'), 'date');
}

function fullYear(digits: string, latestYear: number): number {
  if (digits.length === 4) return Number(digits);
  return digits.length === 2 ? latestYear - ((latestYear - Number(digits)) % 100) : NaN;
}

function dayFrom(
  numbers: readonly string[],
  order: readonly DateField[],
  { latestYear }: ReadingRules,
  month?: number,
): Day | undefined {
  const digitsOf = (field: DateField): string => numbers[order.indexOf(field)] ?? '';
  const short = (field: DateField): number =>
    /^\d\d?$/.test(digitsOf(field)) ? Number(digitsOf(field)) : NaN;
  const day = {
    year: fullYear(digitsOf('year'), latestYear),
    month: month ?? short('month'),
    day: short('day'),
  };
  return day.year > 0 && day.month >= 1 && day.month <= 12 && day.day >= 1 && day.day <= 31
    ? day
    : undefined;
}

/** Reads digits with nothing between them, such as `31122026`. */
function dayFromRun(
  run: string,
  order: readonly DateField[],
  rules: ReadingRules,
): Day | undefined {
  let end = 0;
  const numbers = order.map((field) =>
    run.slice(end, (end += field === 'year' ? run.length - 4 : 2)),
  );
  return dayFrom(numbers, order, rules);
}

/** Takes the numbers of a day from the start of a list. */
function takeDay(
  numbers: string[],
  month: number | undefined,
  rules: ReadingRules,
): Day | undefined {
  const [first = ''] = numbers;
  if (!month && (first.length === 6 || first.length === 8)) {
    numbers.shift();
    const day = dayFromRun(first, rules.order, rules);
    return day ?? (first.length === 8 ? dayFromRun(first, isoOrder, rules) : undefined);
  }
  const taken = numbers.splice(0, month ? 2 : 3);
  const order = first.length === 4 ? isoOrder : rules.order;
  if (!month) return dayFrom(taken, order, rules);
  const others = order.filter((field) => field !== 'month');
  return dayFrom(taken, taken[1]?.length === 4 ? ['day', 'year'] : others, rules, month);
}

function timeFrom(numbers: readonly string[], isAfternoon: boolean | undefined): Time | undefined {
  const [run = ''] = numbers;
  const isRun = numbers.length === 1 && run.length > 2;
  const parts = isRun ? (/^(\d\d?)(\d\d)(\d\d)?$/.exec(run)?.slice(1) ?? []) : numbers;
  const [hours = '', minutes = '00', seconds = '00', ...rest] = parts;
  if (rest.length > 0 || !/^\d\d?:[0-5]\d:[0-5]\d$/.test(`${hours}:${minutes}:${seconds}`))
    return undefined;
  const given = Number(hours);
  if (given > 23 || (given > 12 && isAfternoon === false)) return undefined;
  const hour = isAfternoon === undefined ? given : (given % 12) + (isAfternoon ? 12 : 0);
  return { hour, minute: Number(minutes), second: Number(seconds) };
}

/** In Spanish, `mar` is a Tuesday unless the date has no other month. */
function monthAmong(meanings: readonly Meaning[]): number | undefined {
  const months = meanings.filter(({ month }) => month);
  const certain = months.filter(({ isWeekday }) => !isWeekday);
  const distinct = new Set((certain.length > 0 ? certain : months).map(({ month }) => month));
  return distinct.size > 1 ? NaN : [...distinct][0];
}

/** A time stamp with a zone names an instant, which is shown as the clock here shows it. A day stays as written. */
function withoutZone(text: string, mode: DatePickerMode): string {
  const [, day = '', time, zone = ''] = zonedPattern.exec(text) ?? [];
  if (!time) return text;
  if (mode === 'date' || !parseMoment(day, 'date')) return day;
  const offset = /\d/.test(zone)
    ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`
    : 'Z';
  const instant = new Date(`${day}T${time}${offset}`);
  return Number.isNaN(instant.getTime()) ? text : formatMoment(momentOf(instant), 'date-time');
}

export function readDate(typed: string, rules: ReadingRules): DateReading {
  const { mode, locale } = rules;
  const clean = withAsciiDigits(withoutMarks(typed).normalize('NFKC')).toLowerCase().trim();
  const text = withoutZone(clean, mode).replace(/(?<=\d)([ap])$/, '$1m');

  const words = text.split(/\d+/).map((between) => meaningsOf(lettersOf(between), locale));
  const meanings = words.flatMap((each) => each ?? []);
  const month = monthAmong(meanings);
  if (words.includes(undefined) || Number.isNaN(month)) return 'unreadable';

  const clock = clockPattern.exec(text);
  const numbers: string[] = text.replace(clockPattern, ' ').match(/\d+/g) ?? [];
  const hasDay = mode !== 'time' || (!!clock && numbers.length > 0);
  const day = hasDay ? takeDay(numbers, month, rules) : epoch;
  if (!day || (clock && numbers.length > 0)) return 'unreadable';

  const isAfternoon = meanings.findLast((each) => 'isAfternoon' in each)?.isAfternoon;
  const time = timeFrom(clock?.slice(1) ?? numbers, isAfternoon);
  if (mode === 'date' ? numbers.length > 0 : !time) return 'unreadable';
  return exists(day) ? { ...epoch, ...day, ...time } : 'no-such-day';
}
