import type { Changes } from '../tokens/look.js';
import { paletteValues, type PaletteChanges, type PaletteValue } from '../tokens/palettes.js';
import { badValue, fault, findName, isRecord } from '../tokens/reading/faults.js';
import { readColor } from '../tokens/reading/read-color.js';
import type { TokenMap } from '../tokens/reading/read-map.js';
import { readFontFamily, readFontWeight, readGridUnits } from '../tokens/reading/read-values.js';
import type { TokenFile } from '../tokens/reading/token-file.js';
import { radii, type RadiusName } from '../tokens/sizes.js';
import { derivedSets, type DerivedSet } from '../tokens/value-sets.js';
import type { NamedStyles } from './named-styles/define-styles.js';

/** Colours by palette value, each in hex or a CSS colour function such as `rgb()` or `oklch()`. */
export type ThemeColors = Readonly<Partial<Record<PaletteValue, string>>>;

/** A theme: a name, and how it differs from its parent. */
export interface ThemeDefinition {
  /** For `<u-theme name>` and `data-u-theme`: letters, digits and hyphens. */
  readonly name: string;
  /** Supplies all that is left out. By default `ambiance`, or `suru-dark` for a dark background. */
  readonly parent?: string;
  /** Colours of the normal set, from which the other five sets are derived. */
  readonly palette?: ThemeColors;
  /** Colours for `contrast="more"`. Text that would be unreadable there is corrected. */
  readonly moreContrast?: ThemeColors;
  /** Colours to use in place of derived ones. */
  readonly states?: Readonly<Partial<Record<DerivedSet, ThemeColors>>>;
  /** Corner radii in grid units. */
  readonly radius?: Readonly<Partial<Record<RadiusName, number>>>;
  readonly fontFamily?: string | readonly string[];
  readonly fontWeight?: number;
  /** Named styles. One such as `ButtonStyle` is the default of its element in this theme. */
  readonly styles?: NamedStyles;
  /** A Design Tokens (DTCG) file, or several to read as one. The other members outrank it. */
  readonly tokens?: TokenFile | readonly TokenFile[];
  /** The path of the palette to read, in a file that has several. */
  readonly group?: string;
  /** The tokens to read where the file has other names: `{ activity: 'color.brand.primary' }`. */
  readonly map?: TokenMap;
}

const members: readonly string[] = [
  'name',
  'parent',
  'palette',
  'moreContrast',
  'states',
  'radius',
  'fontFamily',
  'fontWeight',
  'styles',
  'tokens',
  'group',
  'map',
] satisfies (keyof ThemeDefinition)[];

function readTable<Name extends string, Value>(
  input: unknown,
  subject: string,
  names: readonly Name[],
  read: (input: unknown, subject: string) => Value,
): Partial<Record<Name, Value>> {
  const table: Partial<Record<Name, Value>> = {};
  if (input === undefined) return table;
  if (!isRecord(input)) badValue(subject, input, 'an object');
  for (const [key, value] of Object.entries(input)) {
    const path = `${subject}.${key}`;
    const name = findName(names, key) ?? fault(path, `is unknown. Use one of ${names.join(', ')}.`);
    if (value !== undefined) table[name] = read(value, path);
  }
  return table;
}

function readPalette(input: unknown, subject: string): PaletteChanges {
  return readTable(input, subject, paletteValues, readColor);
}

/** The name as it is written in markup: `HighNoon` is `high-noon`. */
export function readName(input: unknown, subject: string): string {
  if (typeof input !== 'string' || !/^[a-z][a-z\d]*(-[a-z\d]+)*$/i.test(input)) {
    badValue(subject, input, 'a letter, then letters, digits and hyphens');
  }
  return input.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase();
}

/** Checks a definition, and gives what it changes apart from its token file. */
export function readChanges(definition: ThemeDefinition): Changes {
  const unknown = Object.keys(definition).find((key) => !members.includes(key));
  if (unknown) fault(unknown, `is unknown. Use one of ${members.join(', ')}.`);
  const { palette, moreContrast, states, radius, fontFamily, fontWeight, styles, group } =
    definition as Partial<Record<keyof ThemeDefinition, unknown>>;
  if (styles !== undefined && !isRecord(styles)) badValue('styles', styles, 'an object');
  if (group !== undefined && typeof group !== 'string') badValue('group', group, 'a path');
  if (definition.map !== undefined && definition.tokens === undefined) {
    fault('map', 'names tokens of a file. Pass that as tokens.');
  }
  return {
    palette: readPalette(palette, 'palette'),
    moreContrast: readPalette(moreContrast, 'moreContrast'),
    states: readTable(states, 'states', derivedSets, readPalette),
    radius: readTable(radius, 'radius', Object.keys(radii), readGridUnits),
    fontFamily: fontFamily === undefined ? undefined : readFontFamily(fontFamily, 'fontFamily'),
    fontWeight: fontWeight === undefined ? undefined : readFontWeight(fontWeight, 'fontWeight'),
  };
}
