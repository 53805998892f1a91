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

export type DayField = 'year' | 'month' | 'day';

export type DateReading = Moment | 'unreadable' | 'no-such-day';

export interface ReadingRules {
  readonly locale: string | undefined;
  readonly mode: DatePickerMode;
  readonly order: readonly DayField[];
  /** A year of two digits is this one, or one of the 99 before it. */
  readonly latestYear: number;
}

type Day = Record<DayField, number>;
type Time = Pick<Moment, 'hour' | 'minute' | 'second'>;

/** A number, what stands before it, and the month that this names, if any. */
interface Token {
  readonly gap: string;
  readonly digits: string;
  readonly month: number | undefined;
}

/** In a run such as `20120512`, an earlier year means that the digits are in another order. */
const earliestYearOfRun = 1300;

const isoOrder: readonly DayField[] = ['year', 'month', 'day'];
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
  order: readonly DayField[],
  { latestYear }: ReadingRules,
  month?: number,
): Day | undefined {
  const digitsOf = (field: DayField): string => numbers[order.indexOf(field)] ?? '';
  const short = (field: DayField): number =>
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
function dayFromRun(run: string, order: readonly DayField[], rules: ReadingRules): Day | undefined {
  let end = 0;
  const numbers = order.map((field) =>
    run.slice(end, (end += field === 'year' ? run.length - 4 : 2)),
  );
  const day = dayFrom(numbers, order, rules);
  return day && day.year >= earliestYearOfRun ? day : undefined;
}

/** `23/4 18` and `23-25 April` have as many numbers as a day has, but no year. */
function isOneDay([first, second, third]: readonly Token[], hasMonthName: boolean): boolean {
  if (!first || !second) return false;
  if (!hasMonthName) return /\p{L}/u.test(second.gap) || second.gap.trim() === third?.gap.trim();
  if (second.month || first.digits.length === 4) return true;
  return !!first.month && (second.digits.length === 4 || !/[-–]/.test(second.gap));
}

/** Takes the numbers of a day from the start of a list. */
function takeDay(tokens: Token[], month: number | undefined, rules: ReadingRules): Day | undefined {
  const first = tokens[0]?.digits ?? '';
  if (!month && (first.length === 6 || first.length === 8)) {
    tokens.shift();
    const day = dayFromRun(first, rules.order, rules);
    return day ?? (first.length === 8 ? dayFromRun(first, isoOrder, rules) : undefined);
  }
  const taken = tokens.splice(0, month ? 2 : 3);
  if (!isOneDay(taken, !!month) || /^[.:/-]$/.test(tokens[0]?.gap ?? '')) return undefined;
  const numbers = taken.map(({ digits }) => digits);
  const order = first.length === 4 ? isoOrder : rules.order;
  if (!month) return dayFrom(numbers, order, rules);
  const others = order.filter((field) => field !== 'month');
  return dayFrom(numbers, numbers[1]?.length === 4 ? ['day', 'year'] : others, rules, month);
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

  const clock = clockPattern.exec(text);
  const pieces = text.replace(clockPattern, ' ').split(/(\d+)/);
  const words = pieces.map((piece) => meaningsOf(lettersOf(piece), locale));
  const meanings = words.flatMap((each) => each ?? []);
  const month = monthAmong(meanings);
  const periods = meanings.filter((each) => 'isAfternoon' in each);
  if (words.includes(undefined) || Number.isNaN(month) || periods.length > 1) return 'unreadable';

  const tokens = Array.from({ length: (pieces.length - 1) / 2 }, (_, index): Token => ({
    gap: pieces[2 * index] ?? '',
    digits: pieces[2 * index + 1] ?? '',
    month: monthAmong(words[2 * index] ?? []),
  }));
  const hasDay = mode !== 'time' || (!!clock && tokens.length > 0);
  const day = hasDay ? takeDay(tokens, month, rules) : epoch;
  const isSpan = tokens.slice(1).some(({ gap }) => !/^[.\s\p{L}\p{M}]+$/u.test(gap));
  if (!day || isSpan || (clock && tokens.length > 0)) return 'unreadable';

  const time = timeFrom(
    clock?.slice(1) ?? tokens.map(({ digits }) => digits),
    periods[0]?.isAfternoon,
  );
  const hasStrayTime = tokens.length > 0 || (periods.length > 0 && !clock);
  if (mode === 'date' ? hasStrayTime : !time) return 'unreadable';
  return exists(day) ? { ...epoch, ...day, ...time } : 'no-such-day';
}
