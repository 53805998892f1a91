import { functionOf, type PropertyType } from '../core/property-types.js';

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

export const functionType = functionOf<ItemFunction>(
  'a function, or leave it unset and give the list a <template>',
);

/** Turns a field's name, or the application's function, into a function that never throws. */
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

/** The value at a path such as `from.name`. No code is run, so a method gives nothing. */
export function fieldOf(item: unknown, path: string): unknown {
  const dot = path.indexOf('.');
  const name = dot < 0 ? path : path.slice(0, dot);
  const value = (item as Record<string, unknown> | null | undefined)?.[name];
  if (typeof value === 'function') return undefined;
  return dot < 0 ? value : fieldOf(value, path.slice(dot + 1));
}

/** Any value as text. Null and undefined give an empty text. */
export function textOf(value: unknown): string {
  const shown: unknown = value ?? '';
  try {
    return String(shown);
  } catch {
    // An object with no prototype has no text.
    return '';
  }
}

const reported = new WeakMap<Element, Set<string>>();

/** Reports what one of the application's functions threw, once however often the row is drawn. */
export function reportThrown(list: Element, name: string, index: number, error: unknown): void {
  const known = reported.get(list) ?? new Set<string>();
  const cause = String(error);
  if (known.has(name + cause)) return;
  reported.set(list, known.add(name + cause));
  console.warn(`<${list.localName}>: ${name} threw for row ${index}: ${cause}`, error);
}
