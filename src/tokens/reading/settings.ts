// The values of a theme that a token can give, each under one name.
import type { Changes } from '../look.js';
import { paletteValues, type PaletteChanges, type PaletteValue } from '../palettes.js';
import { radii, type RadiusName } from '../sizes.js';
import { derivedSets, type DerivedSet } from '../value-sets.js';
import { colorOf } from './color-tokens.js';
import { nodeAt } from './nodes.js';
import { readFontFamily, readFontWeight, readLength } from './read-values.js';
import { subjectOf, type Token } from './token-tree.js';

type ColorSet = DerivedSet | 'moreContrast';

/** A value of a theme, as `activity`, `selected.base` or `radius.small`. */
export type ThemeSetting =
  | PaletteValue
  | `${ColorSet}.${PaletteValue}`
  | `radius.${RadiusName}`
  | 'fontFamily'
  | 'fontWeight';

/** The token from which each setting is read. */
export type Sources = Map<ThemeSetting, Token>;

export type SourcePaths = Readonly<Partial<Record<ThemeSetting, string>>>;

const radiusNames = Object.keys(radii) as RadiusName[];
const colorSets: readonly ColorSet[] = [...derivedSets, 'moreContrast'];

export const colorSetting = (set: ColorSet | 'normal', value: PaletteValue): ThemeSetting =>
  set === 'normal' ? value : `${set}.${value}`;

/** The settings that are no colours. */
export const otherSettings: readonly ThemeSetting[] = [
  ...radiusNames.map((name) => `radius.${name}` as const),
  'fontFamily',
  'fontWeight',
];

export const themeSettings: readonly ThemeSetting[] = [
  ...paletteValues,
  ...colorSets.flatMap((set) => paletteValues.map((value) => colorSetting(set, value))),
  ...otherSettings,
];

export function readSources(sources: Sources): Changes {
  const read = <Value>(
    setting: ThemeSetting,
    reader: (input: unknown, subject: string) => Value,
  ): Value | undefined => {
    const token = sources.get(setting);
    return token && reader(token.value, subjectOf(token.path));
  };
  const palette = (set: ColorSet | 'normal'): PaletteChanges =>
    Object.fromEntries(
      paletteValues.flatMap((value) => {
        const token = sources.get(colorSetting(set, value));
        return token ? [[value, colorOf(token)]] : [];
      }),
    );
  const radius = radiusNames.flatMap((name): [string, number][] => {
    const length = read(`radius.${name}`, readLength);
    return length === undefined ? [] : [[name, length]];
  });
  return {
    palette: palette('normal'),
    moreContrast: palette('moreContrast'),
    states: Object.fromEntries(derivedSets.map((set) => [set, palette(set)])),
    radius: Object.fromEntries(radius),
    fontFamily: read('fontFamily', readFontFamily),
    fontWeight: read('fontWeight', readFontWeight),
  };
}

/** The path of each source, unless a theme's own changes outrank it. */
export function sourcePaths(
  sources: Sources,
  { palette, states, ...others }: Changes,
): SourcePaths {
  const own = { ...palette, ...states, ...others };
  const kept = [...sources].filter(([setting]) => nodeAt(own, setting.split('.')) === undefined);
  return Object.fromEntries(kept.map(([setting, { path }]) => [setting, path.join('.')]));
}
