import { zeroOrMore, type PropertyType } from '../../core/property-types.js';

export const sizesType: PropertyType<readonly number[]> = {
  allowed: 'a list of numbers from 0 up',
  parse: (input) => {
    const items: unknown = typeof input === 'string' ? (input.match(/[^\s,[\]]+/g) ?? []) : input;
    if (!Array.isArray(items)) return undefined;
    const sizes = Array.from(items, zeroOrMore.parse);
    return sizes.every((size) => typeof size === 'number') ? sizes : undefined;
  },
};
