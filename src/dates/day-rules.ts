import { keyword, text, type PropertyType } from '../core/property-types.js';
import { warn } from '../core/warn.js';
import { splitList } from '../util/split-list.js';
import { dateOf, formatMoment, parseMoment, type Moment } from './moment.js';

/** Says whether a day, such as `2026-12-25`, cannot be chosen. */
export type DayTest = (day: string) => boolean;

const weekdays = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;

export type Weekday = 'sun' | 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat';

export const weekdayType = keyword(weekdays, {
  sunday: 'sun',
  monday: 'mon',
  tuesday: 'tue',
  wednesday: 'wed',
  thursday: 'thu',
  friday: 'fri',
  saturday: 'sat',
});

function entriesOf(list: string): string[] {
  return splitList(list.toLowerCase(), [';']);
}

function isEntry(entry: string): boolean {
  const days = entry.split('/');
  return (
    !!weekdayType.parse(entry) ||
    (days.length <= 2 && days.every((day) => parseMoment(day, 'date')))
  );
}

export const disabledDaysType: PropertyType<string> = {
  allowed: 'weekdays, days and spans of days, such as "sat sun 2026-12-24/2026-12-26"',
  parse: (input): string | undefined => {
    const list = text.parse(input);
    return typeof list === 'string' && entriesOf(list).every(isEntry) ? list : undefined;
  },
};

export interface DayRules extends Element {
  readonly disabledDays: string;
  readonly isDayDisabled: DayTest | undefined;
}

export function isRuledOut(moment: Moment, rules: DayRules): boolean {
  const day = formatMoment(moment, 'date');
  const weekday = weekdays[dateOf(moment, 'Z').getUTCDay()] as Weekday;
  const isListed = entriesOf(rules.disabledDays).some((entry) => {
    const [first = '', last = first] = entry.split('/').sort();
    return entry.startsWith(weekday) || (day >= first && day <= last);
  });
  try {
    return isListed || !!rules.isDayDisabled?.(day);
  } catch (error) {
    warn(rules, `isDayDisabled threw: ${String(error)}`);
    return false;
  }
}
