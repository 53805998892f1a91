import type { ColorName } from './colors.js';
import type { DurationName } from './motion.js';
import type { PaletteValue } from './palettes.js';
import type { RadiusName, TextSize } from './sizes.js';
import type { ValueSet } from './value-sets.js';

type Kebab<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Name;

/** The name of every CSS custom property that the library declares. */
export type TokenName =
  | `--u-color-${ColorName}`
  | `--u-${Kebab<ValueSet>}-${Kebab<PaletteValue>}`
  | `--u-${Kebab<PaletteValue>}`
  | `--u-${'font-size' | 'line-height'}-${TextSize}`
  | `--u-radius-${RadiusName}`
  | `--u-duration-${DurationName}`
  | `--u-${'gu' | 'dp' | 'font-family' | 'font-weight' | 'easing' | 'shadow' | 'hover'}`;

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** The custom property of a palette value: in one set, or else the automatic one. */
export function paletteToken(value: PaletteValue, set?: ValueSet): TokenName {
  return kebabCase(set ? `--u-${set}-${value}` : `--u-${value}`) as TokenName;
}
