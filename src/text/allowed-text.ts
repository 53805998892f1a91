// What the "only" input hints let through.
import { withAsciiDigits, withoutMarks } from '../util/typed-text.js';

const allowedCharacters: Partial<Record<string, RegExp>> = {
  'digits-only': /\d/,
  'formatted-numbers-only': /[\d.,+\-−٫٬]/,
  'dialable-characters-only': /[\d+*#(),;.\- ]/,
  'email-characters-only': /[^\s"(),:;<>[\\\]]/,
  'url-characters-only': /[^\s"<>\\^`]/,
};

/**
 * Gives a text as the hints would have it, or nothing if it has a character that none of them allows.
 * Only what lays a text out is dropped: making `125` of `12.5` would be a wrong value.
 */
export function allowedText(
  text: string,
  hints: readonly string[],
  keepsLines: boolean,
): string | undefined {
  const [upper, lower] = [hints.includes('uppercase-only'), hints.includes('lowercase-only')];
  const cased = upper === lower ? text : upper ? text.toUpperCase() : text.toLowerCase();
  const patterns = hints.flatMap((hint) => allowedCharacters[hint] ?? []);
  if (patterns.length === 0) return cased;

  const isAllowed = (character: string): boolean =>
    (keepsLines && character === '\n') ||
    patterns.some((pattern) => pattern.test(character)) ||
    ((upper || lower) && /[\p{L}\p{M}]/u.test(character));
  const kept = withAsciiDigits(withoutMarks(cased)).replace(/\s|(?<=\d)[-‐‑–](?=\d)/g, (spacer) =>
    isAllowed(spacer) ? spacer : '',
  );
  return Array.from(kept).every(isAllowed) ? kept : undefined;
}
