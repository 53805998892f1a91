import { dateFormat } from '../../dates/date-format.js';
import { dateOf, epoch, type DatePickerMode, type Field } from '../../dates/moment.js';

export type WheelName = Field | 'dayPeriod';

const dateOptions = { year: 'numeric', month: 'long', day: 'numeric' } as const;
const timeOptions = { hour: 'numeric', minute: '2-digit', second: '2-digit' } as const;

/** How a language orders, names and writes the parts of a date and a time. */
export class CalendarWords {
  readonly language: string;
  readonly hasDayPeriods: boolean;

  readonly #names: Intl.DisplayNames;

  /** `''` is the browser's own language. */
  constructor(language: string) {
    this.language = language;
    this.#names = new Intl.DisplayNames(language || undefined, { type: 'dateTimeField' });
    this.hasDayPeriods = this.order('time').includes('dayPeriod');
  }

  order(mode: DatePickerMode): WheelName[] {
    const options = { ...(mode !== 'time' && dateOptions), ...(mode !== 'date' && timeOptions) };
    return this.#format(options)
      .formatToParts(0)
      .map(({ type }) => type)
      .filter((type): type is WheelName => type in epoch || type === 'dayPeriod');
  }

  nameOf(wheel: WheelName): string {
    return this.#names.of(wheel) ?? wheel;
  }

  /** The text of a row. The value of a day period is one of its hours. */
  textOf(wheel: WheelName, value: number): string {
    const date = dateOf({ ...epoch, [wheel === 'dayPeriod' ? 'hour' : wheel]: value }, 'Z');
    // Alone, a month has the case that it needs in a list, and a year or a day has its sign.
    if (wheel === 'year' || wheel === 'month' || wheel === 'day') {
      return this.#format({ [wheel]: dateOptions[wheel] }).format(date);
    }
    const parts = this.#format(timeOptions).formatToParts(date);
    return parts.find(({ type }) => type === wheel)?.value ?? `${value}`;
  }

  #format(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    return dateFormat(this.language || undefined, options);
  }
}
