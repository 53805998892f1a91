import type { PropertyType } from '../core/property-types.js';
import { fromJson } from '../util/from-json.js';

/** A field to sort by. Later ones decide among rows that earlier ones find equal. */
export interface SortOrder {
  readonly field: string;
  readonly direction: 'ascending' | 'descending';
}

function orderFrom(input: unknown): SortOrder | undefined {
  const [name, word, ...rest] = typeof input === 'string' ? input.trim().split(/\s+/) : [];
  const { field = name, direction = word ?? 'ascending' } = Object(input) as Record<
    string,
    unknown
  >;
  if (typeof field !== 'string' || !field || rest.length > 0) return undefined;
  if (/^asc(ending)?$/i.test(String(direction))) return { field, direction: 'ascending' };
  return /^desc(ending)?$/i.test(String(direction))
    ? { field, direction: 'descending' }
    : undefined;
}

export const sortType: PropertyType<readonly SortOrder[]> = {
  allowed: 'an array of { field, direction }, or text such as "size descending, name"',
  parse: (input): SortOrder[] | undefined => {
    const list =
      typeof input === 'string' ? (fromJson(input) ?? input.match(/[^,\s][^,]*/g) ?? []) : input;
    const orders = [list].flat().map(orderFrom);
    return orders.every((order) => order !== undefined) ? orders : undefined;
  },
};
