import type { PropertyType } from '../core/property-types.js';
import { isElement } from '../dom/flat-tree.js';

export type ActionList = readonly (HTMLElement | string)[];

export const actionListType: PropertyType<ActionList> = {
  allowed: 'ids with spaces between, or an array of actions or ids',
  parse: (input): ActionList | undefined => {
    if (typeof input === 'string') return input.match(/[^\s,]+/g) ?? [];
    const isList =
      Array.isArray(input) && input.every((item) => typeof item === 'string' || isElement(item));
    return isList ? [...input] : undefined;
  },
};
