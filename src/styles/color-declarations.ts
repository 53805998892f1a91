import { colors } from '../tokens/colors.js';
import { kebabCase, paletteToken } from '../tokens/names.js';
import {
  contrasts,
  normalColor,
  paletteValues,
  shadowColor,
  themeNames,
  type PaletteValue,
} from '../tokens/palettes.js';
import { derivation, derivedSets, type Derivation, type ValueSet } from '../tokens/value-sets.js';
import type { Declaration } from './css-text.js';
import { switched } from './switches.js';

export const fixedColors: Declaration[] = [
  ...Object.entries(colors).map(([name, color]): Declaration => [`--u-color-${name}`, color]),
  ['--u-shadow', shadowColor],
];

/** The values that a theme's `accent` takes the place of. */
export const accentValues: readonly PaletteValue[] = [
  'activity',
  'activityText',
  'focus',
  'focusText',
  'selection',
];

export function accentProperty(value: PaletteValue): string {
  return `--_u-accent-${kebabCase(value)}`;
}

/** Declares a colour of the normal set. An accent is inherited, so it outranks the colour in every theme inside. */
export function declareNormal(value: PaletteValue, color: string): Declaration {
  const isAccented = accentValues.includes(value);
  return [
    paletteToken(value, 'normal'),
    isAccented ? `var(${accentProperty(value)},${color})` : color,
  ];
}

function normalDeclaration(value: PaletteValue): Declaration {
  return declareNormal(
    value,
    switched(themeNames, (theme) =>
      switched(contrasts, (contrast) => normalColor(theme, contrast, value)),
    ),
  );
}

function dependsOnContrast(value: PaletteValue): boolean {
  return themeNames.some(
    (theme) => normalColor(theme, 'normal', value) !== normalColor(theme, 'more', value),
  );
}

export const normalColors: Declaration[] = paletteValues.map(normalDeclaration);

/** A change of contrast alone leaves the user's overrides of the other values in force. */
export const contrastColors: Declaration[] = paletteValues
  .filter(dependsOnContrast)
  .map(normalDeclaration);

function expression({ set, value, shade, opacity }: Derivation): string {
  const source = `var(${paletteToken(value, set)})`;
  const mixedWith = (color: string, share: number): string =>
    `color-mix(in srgb,${source},${color} ${Number((share * 100).toFixed(2))}%)`;
  if (shade) return mixedWith(shade < 0 ? 'black' : 'white', Math.abs(shade));
  return opacity ? mixedWith('transparent', 1 - opacity) : source;
}

export const derivedColors: Declaration[] = derivedSets.flatMap((set) =>
  paletteValues.map((value): Declaration => [
    paletteToken(value, set),
    switched(themeNames, (theme) => expression(derivation(theme, set, value))),
  ]),
);

/** Points the automatic tokens, such as `--u-base`, at one value set. */
export function automaticColors(set: ValueSet): Declaration[] {
  return paletteValues.map((value) => [paletteToken(value), `var(${paletteToken(value, set)})`]);
}
