import { zeroOrMore, type PropertyType } from '../core/property-types.js';

const prefixes = ['', 'k', 'm', 'g', 't'];
const unitNames = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Bytes, or a text such as `5 MB` or `512KiB`. */
export const fileSizeType: PropertyType<number> = {
  allowed: 'a number of bytes, or a size such as "5 MB" or "512 KiB"',
  parse: (input): number | null | undefined => {
    if (input === '') return null;
    if (typeof input === 'number') return zeroOrMore.parse(input);
    const size = typeof input === 'string' ? input.trim().toLowerCase() : '';
    const [, count, prefix = '', binary] =
      /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?b?$/.exec(size) ?? [];
    return count
      ? Math.round(Number(count) * (binary ? 1024 : 1000) ** prefixes.indexOf(prefix))
      : undefined;
  },
};

/**
 * Writes a size in thousands, to three digits. Rounding a file up and its limit down keeps a file
 * that is too large from looking as if it fitted.
 */
export function writeFileSize(
  bytes: number,
  locale: string | undefined,
  round: (number: number) => number = Math.round,
): string {
  const power = Math.min(unitNames.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  const precision = 10 ** Math.max(0, Math.floor(Math.log10(Math.max(1, bytes))) - 2);
  const size = (round(bytes / precision) * precision) / 1000 ** power;
  const unitDisplay = power === 0 ? 'long' : 'short';
  return size.toLocaleString(locale, { style: 'unit', unit: unitNames[power], unitDisplay });
}
