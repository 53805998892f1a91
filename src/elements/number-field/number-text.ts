import { NumberParser } from '@internationalized/number';
import { withAsciiDigits, withoutMarks } from '../../util/typed-text.js';
import { exactDigits, mostDecimals, plainText } from './decimal.js';

export type NumberReading = number | 'unreadable' | 'too-exact';

/** A number's digits and separators, and what stands around them. A dot after a letter ends a symbol. */
const parts = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,' ]*\d)?[.,]?)(\D*)$/u;
const scientific = /^[+-]?\d+([.,]\d+)?e[+-]?\d{1,3}$/i;

/** Thousands, or the hundreds of them that India counts in. */
const grouped = /^[1-9]\d{0,2}(?:(\D)(?:\d{2,3}\1)*\d{3})?$/;

function withUsualSigns(text: string): string {
  return withAsciiDigits(withoutMarks(text))
    .replace(/[−–－]/g, '-')
    .replace(/[٪％]/g, '%')
    .replace(/[．。]/g, '.')
    .replace(/[，،]/g, ',')
    .replace(/[’ʼ٬]/g, "'")
    .replace(/(?<=\d)\s+(?=\d)/g, ' ')
    .trim();
}

/**
 * Splits digits at their decimal sign. The language decides only what could be either, as `1.234`
 * could. So `1.5` is one and a half in German too, where dropping the dot would make it 15.
 */
function splitAtDecimal(
  digits: string,
  decimalSign: string,
  groupSign: string,
): [string, string] | undefined {
  const [, before = digits, sign = '', after = ''] = /^(.*)([.,])(\d*)$/.exec(digits) ?? [];
  const couldBeEither = grouped.test(digits) && sign !== '' && !before.includes(sign);
  // French has no use for the dot of `1.250`, so nothing says what was meant.
  if (couldBeEither && sign !== decimalSign && sign !== groupSign) return undefined;
  const isGrouping = couldBeEither ? sign === groupSign : grouped.test(digits);
  const [whole, fraction] = isGrouping ? [digits, ''] : [before, after];
  const isWhole =
    isGrouping || /^\d*$/.test(whole) || (grouped.test(whole) && !whole.includes(sign));
  return isWhole ? [whole.replace(/\D/g, '') || '0', fraction] : undefined;
}

/** Writes numbers for a language, and reads them as its people type and paste them. */
export class NumberText {
  readonly groupSign: string;

  readonly #format: Intl.NumberFormat;
  readonly #parser: NumberParser;
  readonly #decimalSign: string;
  readonly #currency?: string;

  /** Throws for a currency or a unit that `Intl` does not know. */
  constructor(locale: string | undefined, style: Intl.NumberFormatOptions) {
    this.#format = new Intl.NumberFormat(locale, { ...style, maximumFractionDigits: mostDecimals });
    // The parser is given only ASCII digits.
    const resolved = this.#format.resolvedOptions().locale;
    const language = new Intl.Locale(resolved, { numberingSystem: 'latn' }).toString();
    const plain = {
      ...style,
      minimumFractionDigits: 0,
      maximumFractionDigits: mostDecimals,
      useGrouping: true,
    };
    this.#parser = new NumberParser(language, plain);
    const sample = new Intl.NumberFormat(language, plain).formatToParts(0.00125);
    this.#decimalSign = sample.find(({ type }) => type === 'decimal')?.value ?? '.';
    const large = new Intl.NumberFormat(locale, { ...style, useGrouping: true }).formatToParts(1e9);
    this.groupSign = large.find(({ type }) => type === 'group')?.value ?? ',';
    this.#currency = style.currency;
  }

  write(number: number): string {
    const text = this.#format.format(number);
    // Arabic and Hebrew write some amounts of a unit as a word alone.
    return /\p{Nd}/u.test(text) ? text : `${plainText(number)} ${text}`;
  }

  withoutGrouping(text: string): string {
    const sign = `[${this.groupSign}]`;
    return text.replace(
      new RegExp(`(?<=\\p{Nd})${sign}+|(?<!\\p{L})${sign}+(?=\\p{Nd})`, 'gu'),
      '',
    );
  }

  read(text: string): NumberReading {
    const usual = this.#withoutCode(withUsualSigns(text)).replace('٫', this.#decimalSign);
    const expanded = scientific.test(usual) ? this.#expand(usual) : usual;
    if (expanded === undefined) return 'too-exact';
    const [, before = '', digits = '', after = ''] = parts.exec(expanded) ?? [];
    const split = digits ? splitAtDecimal(digits, this.#decimalSign, this.groupSign) : undefined;
    if (!split) return 'unreadable';

    const [whole, fraction] = split;
    const number = `${whole}${this.#decimalSign}${fraction || 0}`;
    const written = `${before.replace('+', '')}${number}${after}`;
    // Accounts put a loss in brackets, or its sign last.
    const loss = /^\((.*)\)$|^(.*)-\s*$/.exec(written);
    const clean = loss ? `-${loss[1] ?? loss[2]}` : written;
    const value = this.#parser.isValidPartialNumber(clean) ? this.#parser.parse(clean) : NaN;
    if (Number.isNaN(value)) return this.#ownNumber(text, Number(`${whole}.${fraction}`));

    const significant = (figure: string): string =>
      figure.replace(/\D/g, '').replace(/^0+|0+$/g, '');
    const typed = significant(whole + fraction);
    const fits = typed.length <= exactDigits || Number.isSafeInteger(value);
    return fits && Number.isFinite(value) && significant(plainText(value)) === typed
      ? value
      : 'too-exact';
  }

  /** A unit may have a form that the parser does not know. */
  #ownNumber(text: string, size: number): NumberReading {
    return [size, -size].find((number) => this.write(number) === text.trim()) ?? 'unreadable';
  }

  #withoutCode(text: string): string {
    return this.#currency ? text.replace(new RegExp(this.#currency, 'i'), '').trim() : text;
  }

  /** Writes out a number that has an exponent, as a spreadsheet may copy it. */
  #expand(text: string): string | undefined {
    const number = Number(text.replace(',', '.'));
    const plain = plainText(number);
    const isWhole = Number.isFinite(number) && Number(plain) === number;
    return isWhole ? plain.replace('.', this.#decimalSign) : undefined;
  }
}
