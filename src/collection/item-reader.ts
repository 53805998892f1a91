import type { PropertyType } from '../core/property-types.js';
import { fieldOf } from './field.js';
import { reportThrown } from './report-thrown.js';

// A method's parameters are compared both ways, so a function of any one type of item fits this.
interface Methods<Result> {
  of(item: unknown, index: number): Result;
}

/** A function of an item and its index. */
export type ItemFunction<Result = unknown> = Methods<Result>['of'];

export const readerType: PropertyType<ItemFunction | string> = {
  allowed: 'the name of a field, or a function of the item and its index',
  parse: (input) =>
    typeof input === 'function' || typeof input === 'string'
      ? (input as ItemFunction | string)
      : undefined,
};

/** Makes a function of a field's name or of the application's function. It never throws. */
export function readerFor(
  list: Element,
  name: string,
  reader: ItemFunction | string,
): ItemFunction | undefined {
  if (!reader) return undefined;
  return (item, index) => {
    try {
      return typeof reader === 'string' ? fieldOf(item, reader) : reader(item, index);
    } catch (error) {
      reportThrown(list, name, index, error);
      return undefined;
    }
  };
}
