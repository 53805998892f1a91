import { dateFormat } from '../../dates/date-format.js';
import { dateOf, type DatePickerMode, type Moment } from '../../dates/moment.js';
import type { DayField } from './read-date.js';

export interface WritingRules {
  readonly locale: string | undefined;
  readonly mode: DatePickerMode;
  readonly showSeconds: boolean;
}

const dayOptions = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;

function fieldsOf(locale: string | undefined): DayField[] {
  const types = dateFormat(locale, dayOptions)
    .formatToParts(0)
    .map(({ type }) => type);
  return types.filter((type): type is DayField => type in dayOptions);
}

/** A few languages write the year, the day and then the month, which could not be told from ISO. */
function writingLocale(locale: string | undefined): string | undefined {
  return fieldsOf(locale).join() === 'year,day,month' ? 'sv' : locale;
}

export function orderOf(locale: string | undefined): DayField[] {
  return fieldsOf(writingLocale(locale));
}

/** Writes a moment, with any of its parts given in place of their digits. */
export function writeDate(
  moment: Moment,
  { locale, mode, showSeconds }: WritingRules,
  standIns: Partial<Record<string, string>> = {},
): string {
  const second = showSeconds || moment.second > 0 ? '2-digit' : undefined;
  const format = dateFormat(writingLocale(locale), {
    ...(mode !== 'time' && dayOptions),
    ...(mode !== 'date' && { hour: 'numeric', minute: '2-digit', second }),
  });
  return format
    .formatToParts(dateOf(moment, 'Z'))
    .map(({ type, value }) => standIns[type] ?? (type === 'year' ? value.padStart(4, '0') : value))
    .join('')
    .replace(/\s/g, ' ');
}
