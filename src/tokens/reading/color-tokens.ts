import type { HexColor } from '../colors.js';
import { fault } from './faults.js';
import { parseColor, readColor } from './read-color.js';
import { subjectOf, type Token } from './token-tree.js';

/** Tokens Studio files its gradients under colours. */
const isGradient = ({ value }: Token): boolean =>
  typeof value === 'string' && value.includes('-gradient(');

/** Whether a token is meant as a colour. Not every tool writes types, or the format's own. */
export const isColor = (token: Token): boolean =>
  token.type === 'color' || !!parseColor(token.value);

/** Whether a theme could take its colour from a token. */
export const isUsableColor = (token: Token): boolean =>
  !token.modified && !!parseColor(token.value);

const writtenColor = ({ path, origin, value }: Token): HexColor =>
  readColor(value, subjectOf(origin ?? path));

/** Fails at a bad colour, whether or not a theme would use it. */
export function checkColors(tokens: readonly Token[]): void {
  for (const token of tokens) if (token.type === 'color' && !isGradient(token)) writtenColor(token);
}

export function colorOf(token: Token): HexColor {
  if (token.modified) {
    fault(subjectOf(token.modified), 'has a colour modifier. Give it the resulting colour.');
  }
  return writtenColor(token);
}
