import type { Declaration } from './css-text.js';

/*
 * Theme and contrast inherit separately, so a colour must be chosen by two inherited switches.
 * Each option is a custom property: the chosen one is `initial`, which makes `var()` take its
 * fallback, and the others are empty. `light-dark()` would cover only one of the two choices,
 * and would flip whenever a page set `color-scheme` for reasons of its own.
 */

/** Chooses one option for an element and its subtree. */
export function switchTo<Option extends string>(
  options: readonly Option[],
  chosen: Option,
): Declaration[] {
  return options.map((option) => [`--_u-${option}`, option === chosen ? 'initial' : ' ']);
}

/** A CSS value that depends on the chosen option. */
export function switched<Option extends string>(
  options: readonly Option[],
  valueOf: (option: Option) => string,
): string {
  const values = options.map(valueOf);
  if (new Set(values).size === 1) return values[0] as string;
  return options.map((option, index) => `var(--_u-${option},${values[index]})`).join('');
}
