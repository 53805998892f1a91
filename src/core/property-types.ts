import { isElement } from '../dom/flat-tree.js';

/** How a property reads what it is given, whether as an attribute or by assignment. */
export interface PropertyType<Value> {
  /** Completes the sentence "Use …" in a warning. */
  readonly allowed: string;
  /** Gives the value, `null` to ask for the default, or `undefined` for bad input. */
  readonly parse: (input: unknown) => Value | null | undefined;
  readonly keywords?: readonly string[];
  readonly reflect?: boolean;
  readonly attribute?: string;
  /** What `null` means to a setter, if not the default. */
  readonly ifNull?: Value;
}

/** Gives a property the attribute that HTML has for it, such as `maxlength`. */
export function withAttribute<Value>(
  attribute: string,
  type: PropertyType<Value>,
): PropertyType<Value> {
  return { ...type, attribute };
}

/** Keeps the attribute in step with the property, for CSS and forms to read. */
export function reflected<Value>(type: PropertyType<Value>): PropertyType<Value> {
  return { ...type, reflect: true };
}

export const text: PropertyType<string> = {
  allowed: 'text',
  parse: (input) => {
    try {
      return String(input);
    } catch {
      return undefined;
    }
  },
};

/** An HTML boolean: any string turns it on, as the presence of its attribute would. */
export const flag: PropertyType<boolean> = {
  allowed: 'true or false',
  parse: (input) => typeof input === 'string' || Boolean(input),
  reflect: true,
};

/** A boolean that is true unless its attribute says `false`. */
export const flagOnByDefault: PropertyType<boolean> = {
  allowed: 'true or false',
  parse: (input) => (typeof input === 'string' ? input.toLowerCase() !== 'false' : Boolean(input)),
};

export function numberWhere(
  allowed: string,
  test: (number: number) => boolean,
): PropertyType<number> {
  return {
    allowed,
    parse: (input): number | null | undefined => {
      if (input === '') return null;
      const number = typeof input === 'string' ? Number(input) : input;
      return typeof number === 'number' && Number.isFinite(number) && test(number)
        ? number
        : undefined;
    },
  };
}

export const finiteNumber = numberWhere('a number', () => true);
export const zeroOrMore = numberWhere('a number from 0 up', (number) => number >= 0);
export const aboveZero = numberWhere('a number above 0', (number) => number > 0);

export function integerFrom(minimum: number): PropertyType<number> {
  return numberWhere(
    `a whole number from ${minimum} up`,
    (number) => Number.isSafeInteger(number) && number >= minimum,
  );
}

export function functionOf<Signature>(allowed = 'a function'): PropertyType<Signature> {
  return {
    allowed,
    parse: (input) => (typeof input === 'function' ? (input as Signature) : undefined),
  };
}

/** For a value that is checked by the on-demand code that uses it, so that other pages do not load the checks. */
export function unchecked<Value>(): PropertyType<Value> {
  return { parse: (input) => input } as PropertyType<Value>;
}

function withoutCaseOrHyphens(word: string): string {
  return word.toLowerCase().replaceAll('-', '');
}

/** One of a list of words. Case and hyphens are ignored, so QML's `StopAtBounds` works too. */
export function keyword<const Keyword extends string>(
  keywords: readonly Keyword[],
  aliases: Record<string, NoInfer<Keyword>> = {},
): PropertyType<Keyword> {
  const meanings = new Map<string, Keyword | null>([['', null]]);
  for (const word of keywords) meanings.set(withoutCaseOrHyphens(word), word);
  for (const [alias, word] of Object.entries(aliases)) {
    meanings.set(withoutCaseOrHyphens(alias), word);
  }
  return {
    allowed: `one of ${keywords.join(', ')}`,
    parse: (input) =>
      typeof input === 'string' ? meanings.get(withoutCaseOrHyphens(input)) : undefined,
    keywords,
    reflect: true,
  };
}

export const elementOrId: PropertyType<HTMLElement | string | null> = {
  allowed: 'an element or its id',
  parse: (input): HTMLElement | string | null | undefined => {
    if (typeof input === 'string') return input || null;
    return isElement(input) ? input : undefined;
  },
};
