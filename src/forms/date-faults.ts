import { isRuledOut, type DayRules } from '../dates/day-rules.js';
import { isWithin, parseMoment, type DatePickerMode, type Moment } from '../dates/moment.js';
import type { WordsController } from '../i18n/words-controller.js';
import { addWords, fillIn } from '../i18n/words.js';
import { fault } from './fault.js';
import type { Validator } from './form-control.js';

addWords({
  dateTooEarly: 'Choose {limit} or later.',
  dateTooLate: 'Choose {limit} or earlier.',
  dayUnavailable: 'That day is not available.',
});

export interface DateLimits extends DayRules {
  readonly min: string;
  readonly max: string;
}

export interface DateWording {
  readonly mode: DatePickerMode;
  readonly words: WordsController;
  readonly write: (moment: Moment) => string;
}

/** Says why a date or a time may not be chosen, if it may not. */
export function dateFault(
  moment: Moment,
  limits: DateLimits,
  { mode, words, write }: DateWording,
): Validator | undefined {
  const [min, max] = [parseMoment(limits.min, mode), parseMoment(limits.max, mode)];
  if (!isWithin(moment, { min, max }, mode)) {
    const isEarly = min && !isWithin(moment, { min }, mode);
    const limit = write((isEarly ? min : max) as Moment);
    const message = fillIn(words.get(isEarly ? 'dateTooEarly' : 'dateTooLate'), { limit });
    return fault(isEarly ? 'rangeUnderflow' : 'rangeOverflow', message);
  }
  const isUnavailable = mode !== 'time' && isRuledOut(moment, limits);
  return isUnavailable ? fault('stepMismatch', words.get('dayUnavailable')) : undefined;
}

declare module '../i18n/words.js' {
  interface Words {
    dateTooEarly: string;
    dateTooLate: string;
    dayUnavailable: string;
  }
}
