import { textOf } from '../../collection/item-reader.js';
import { warn } from '../../core/warn.js';
import type { TableColumn } from '../table-column/table-column.js';

const decimal = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
const isoDate = /^\s*\d{4}-\d\d-\d\d($|[T ]\d)/;
const dayAlone = /^\s*\d{4}-\d\d-\d\d\s*$/;

export function isDayAlone(value: unknown): boolean {
  return typeof value === 'string' && dayAlone.test(value);
}

/** Servers often give a number as text. */
export function numberIn(value: unknown): number | bigint | undefined {
  if (typeof value === 'string') return decimal.test(value) ? Number(value) : undefined;
  return typeof value === 'bigint' || Number.isFinite(value)
    ? (value as number | bigint)
    : undefined;
}

/** A day with no time is that day wherever the user is, and not the evening before. */
export function dateIn(value: unknown): Date | undefined {
  let time: unknown = value;
  if (typeof value === 'string')
    time = isoDate.test(value) && value.trim() + (isDayAlone(value) ? 'T00:00' : '');
  const isTime = typeof time === 'string' || typeof time === 'number' || time instanceof Date;
  const date = isTime ? new Date(time as Date) : undefined;
  return date && !Number.isNaN(date.getTime()) ? date : undefined;
}

/** The day in the user's time zone, as ISO text. */
export function dayOf(date: Date): string {
  const inUtc = new Date(0);
  inUtc.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return inUtc.toISOString().slice(0, -14);
}

/** What a column sorts a value by. */
export function sortValueIn({ format }: TableColumn, value: unknown): unknown {
  if (format === 'text') return value;
  return (format === 'number' ? numberIn(value) : dateIn(value)) ?? value;
}

function formatterFor(
  { format, formatOptions }: TableColumn,
  language: string | undefined,
): (value: unknown) => string | undefined {
  if (format === 'number') {
    const numbers = new Intl.NumberFormat(language, formatOptions);
    // As text, a number keeps all its digits.
    return (value) => (numberIn(value) === undefined ? undefined : numbers.format(value as number));
  }
  const options: Intl.DateTimeFormatOptions = formatOptions ?? { dateStyle: 'medium' };
  const times = new Intl.DateTimeFormat(language, options);
  const days = new Intl.DateTimeFormat(language, { ...options, timeZone: undefined });
  return (value) => {
    const date = dateIn(value);
    return date && (isDayAlone(value) ? days : times).format(date);
  };
}

/** Gives the text of a column's values. One that does not fit its format is shown as it is. */
export function textsOf(column: TableColumn, language: string): (value: unknown) => string {
  if (column.format === 'text') return textOf;
  try {
    const format = formatterFor(column, language.replaceAll('_', '-') || undefined);
    return (value) => format(value) ?? (Number.isNaN(value) ? '' : textOf(value));
  } catch (error) {
    warn(column, `its values cannot be formatted, and are shown as they are. ${String(error)}`);
    return textOf;
  }
}
