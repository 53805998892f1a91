/** Making a format is slow, and a page needs only a few. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** A format for moments, which are Gregorian and in no time zone. Give it `dateOf(moment, 'Z')`. */
export function dateFormat(
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options]);
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
  formats.set(key, format);
  return format;
}
