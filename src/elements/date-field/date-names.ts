import { dateFormat } from '../../dates/date-format.js';
import { foldedText } from '../../util/folded-text.js';

/** What a word in a date says. One that says neither, such as a weekday, is passed over. */
export interface Meaning {
  readonly month?: number;
  readonly isAfternoon?: boolean;
  readonly isWeekday?: boolean;
}

/** Ordinals, and what stands between a date and a time or among hours and minutes. */
const fillers = ['st', 'nd', 'rd', 'th', 'er', 'o', 'of', 't', 'h', 'uhr'];

const shortestPrefix = 3;

/** Words are compared without their case, accents, dots and spaces, so `p. m.` is `pm`. */
export function lettersOf(text: string): string {
  return foldedText(text).replace(/[^\p{L}\p{M}]/gu, '');
}

function formatsOf(locale: string | undefined): Intl.DateTimeFormat[] {
  const styles = ['full', 'long', 'medium', 'short'] as const;
  const options: Intl.DateTimeFormatOptions[] = [
    ...styles.map((dateStyle) => ({ dateStyle, timeStyle: 'medium' as const })),
    { month: 'long', weekday: 'short' },
    { month: 'short' },
    { month: 'long' },
    { year: 'numeric', month: '2-digit', day: '2-digit', hour: 'numeric', minute: '2-digit' },
    { hour: 'numeric', minute: '2-digit', hour12: true },
  ];
  return options.map((each) => dateFormat(locale, each));
}

/** The words that a language writes dates with. */
function meaningsIn(locale: string | undefined): Map<string, Meaning> {
  const meanings = new Map<string, Meaning>();
  const prefixes = new Map<string, Meaning | undefined>();
  const add = (word: string, meaning: Meaning): void => {
    if (word) meanings.set(word, { ...meanings.get(word), ...meaning });
  };
  for (const format of formatsOf(locale)) {
    for (let month = 1; month <= 12; month++) {
      // The first days of 2001's months fall on every weekday.
      const hour = month > 6 ? 15 : 9;
      for (const { type, value } of format.formatToParts(Date.UTC(2001, month - 1, 1, hour))) {
        const word = lettersOf(value);
        if (type === 'dayPeriod') add(word, { isAfternoon: hour > 12 });
        else if (type !== 'month' || /\p{Nd}/u.test(value))
          add(word, type === 'weekday' ? { isWeekday: true } : {});
        else {
          add(word, { month });
          for (let length = shortestPrefix; length < word.length; length++) {
            const prefix = word.slice(0, length);
            const isShared = prefixes.has(prefix) && prefixes.get(prefix)?.month !== month;
            prefixes.set(prefix, isShared ? undefined : { month });
          }
        }
      }
    }
  }
  for (const [prefix, meaning] of prefixes)
    if (meaning && !meanings.has(prefix)) add(prefix, meaning);
  return meanings;
}

const dictionaries = new Map<string | undefined, Map<string, Meaning>>();

/** Dates are often pasted in English, whatever the page's language is. */
function dictionaryOf(locale: string | undefined): Map<string, Meaning> {
  const dictionary =
    dictionaries.get(locale) ??
    new Map([
      ...fillers.map((word) => [word, {}] as const),
      ...meaningsIn('en'),
      ...meaningsIn(locale),
    ]);
  dictionaries.set(locale, dictionary);
  return dictionary;
}

/** Splits a run of letters into known words, longest first. Gives nothing if one is unknown. */
export function meaningsOf(letters: string, locale: string | undefined): Meaning[] | undefined {
  const meanings: Meaning[] = [];
  for (let rest = letters; rest;) {
    const dictionary = dictionaryOf(locale);
    let { length } = rest;
    while (length > 0 && !dictionary.has(rest.slice(0, length))) length--;
    if (length === 0) return undefined;
    meanings.push(dictionary.get(rest.slice(0, length)) as Meaning);
    rest = rest.slice(length);
  }
  return meanings;
}
