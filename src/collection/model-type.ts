import type { PropertyType } from '../core/property-types.js';
import type { ListModel } from './items.js';

const mostRows = 100_000_000;

function fromText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const modelType: PropertyType<ListModel> = {
  allowed: 'an array or a whole number, for at most 100,000,000 rows',
  parse: (input): ListModel | null | undefined => {
    if (input === '') return null;
    const model = typeof input === 'string' ? fromText(input) : input;
    const count = Array.isArray(model) ? model.length : model;
    const fits =
      typeof count === 'number' && Number.isInteger(count) && count >= 0 && count <= mostRows;
    return fits ? (model as ListModel) : undefined;
  },
};
