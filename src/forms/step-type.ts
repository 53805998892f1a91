import { zeroOrMore, type PropertyType } from '../core/property-types.js';

/** `any`, HTML's word for no steps, is 0. */
export const stepType: PropertyType<number> = {
  allowed: 'a number from 0 up, or "any"',
  parse: (input) => (input === 'any' ? 0 : zeroOrMore.parse(input)),
};
