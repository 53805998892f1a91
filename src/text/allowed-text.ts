// What the "only" input hints let through.
import { withAsciiDigits, withoutMarks } from '../util/typed-text.js';

interface Restriction {
  readonly allowed: RegExp;
  /** What only lays such a text out, and so may be dropped from one that is pasted. */
  readonly spacing?: RegExp;
}

const restrictions: Partial<Record<string, Restriction>> = {
  'digits-only': { allowed: /\d/, spacing: /\p{Zs}|(?<=\d)-(?=\d)/gu },
  'formatted-numbers-only': { allowed: /[\d.,+\-−٫٬]/, spacing: /\p{Zs}(?=\d{3}(?!\d))/gu },
  'dialable-characters-only': { allowed: /[\d+*#(),;.\-\p{Zs}]/u },
  'email-characters-only': { allowed: /[^\s"(),:;<>[\\\]]/ },
  'url-characters-only': { allowed: /[^\s"<>\\^`]/ },
};

/**
 * Gives a text as the hints would have it, or else the first character that none of them allows.
 * Dropping any such character could make a wrong value, such as `125` of `12.5`.
 */
export function allowedText(
  text: string,
  hints: readonly string[],
  keepsLines: boolean,
): string | { readonly refused: string } {
  const [upper, lower] = [hints.includes('uppercase-only'), hints.includes('lowercase-only')];
  const cased = upper === lower ? text : upper ? text.toUpperCase() : text.toLowerCase();
  const applying = hints.flatMap((hint) => restrictions[hint] ?? []);
  if (applying.length === 0) return cased;

  const isAllowed = (character: string): boolean =>
    (keepsLines && character === '\n') ||
    applying.some(({ allowed }) => allowed.test(character)) ||
    ((upper || lower) && /[\p{L}\p{M}]/u.test(character));
  const without = (whole: string, spacing: RegExp): string =>
    whole.replace(spacing, (found) => Array.from(found).filter(isAllowed).join(''));
  const kept = applying
    .flatMap(({ spacing }) => spacing ?? [])
    .reduce(without, without(withAsciiDigits(withoutMarks(cased)), /^\s+|(?<!\s)\s+$|\r/g));
  const refused = Array.from(kept).find((character) => !isAllowed(character));
  return refused === undefined ? kept : { refused };
}
