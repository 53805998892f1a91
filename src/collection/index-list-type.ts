import type { PropertyType } from '../core/property-types.js';

export const indexListType: PropertyType<readonly number[]> = {
  allowed: 'an array of indexes, or indexes with spaces between',
  parse: (input): readonly number[] | undefined => {
    const list = typeof input === 'string' ? (input.match(/[^\s,[\]]+/g) ?? []).map(Number) : input;
    const isValid =
      Array.isArray(list) && list.every((index) => Number.isInteger(index) && index >= 0);
    return isValid ? list : undefined;
  },
};
