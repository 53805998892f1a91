import { colors, toChannels, type HexColor } from './colors.js';
import { durations, easing } from './motion.js';
import { kebabCase } from './names.js';
import {
  contrasts,
  paletteValues,
  shadowColor,
  themeNames,
  type Contrast,
  type ThemeName,
} from './palettes.js';
import { paletteColor } from './resolve-color.js';
import {
  defaultGridUnit,
  dpToPixels,
  font,
  fontSizeInPixels,
  lineHeightInPixels,
  radii,
  textSizes,
} from './sizes.js';
import { valueSets } from './value-sets.js';

interface Token {
  $type: string;
  $value: unknown;
}

export interface Group {
  [name: string]: Token | Group;
}

function group<Name extends string>(
  names: readonly Name[],
  member: (name: Name) => Token | Group,
): Group {
  return Object.fromEntries(names.map((name) => [kebabCase(name), member(name)]));
}

export function groupOfTable<Value>(
  table: Record<string, Value>,
  token: (value: Value) => Token | Group,
): Group {
  return Object.fromEntries(
    Object.entries(table).map(([name, value]) => [kebabCase(name), token(value)]),
  );
}

export function color(hex: HexColor): Token {
  const [red, green, blue, alpha] = toChannels(hex);
  const rounded = (share: number): number => Number(share.toFixed(4));
  return {
    $type: 'color',
    $value: {
      colorSpace: 'srgb',
      components: [red, green, blue].map((channel) => rounded(channel / 255)),
      alpha: rounded(alpha),
      hex: hex.slice(0, 7),
    },
  };
}

export function pixels(value: number): Token {
  return { $type: 'dimension', $value: { value, unit: 'px' } };
}

function palette(theme: ThemeName, contrast: Contrast): Group {
  return group(valueSets, (set) =>
    group(paletteValues, (value) => color(paletteColor(theme, contrast, set, value))),
  );
}

/** Every token in the Design Tokens (DTCG 2025.10) format, with sizes at the default grid unit. */
export function designTokens(): Group {
  const palettes = themeNames.flatMap((theme) =>
    contrasts.map((contrast): [string, Group] => [
      contrast === 'more' ? `${theme}-more-contrast` : theme,
      palette(theme, contrast),
    ]),
  );
  return {
    color: groupOfTable(colors, color),
    ...Object.fromEntries(palettes),
    shadow: color(shadowColor),
    gu: pixels(defaultGridUnit),
    dp: pixels(dpToPixels(1, defaultGridUnit)),
    radius: groupOfTable(radii, (gridUnits) => pixels(gridUnits * defaultGridUnit)),
    'font-family': { $type: 'fontFamily', $value: font.family },
    'font-weight': { $type: 'fontWeight', $value: font.weight },
    'font-size': group(textSizes, (size) => pixels(fontSizeInPixels(size, defaultGridUnit))),
    'line-height': group(textSizes, (size) => pixels(lineHeightInPixels(size, defaultGridUnit))),
    duration: groupOfTable(durations, (value) => ({
      $type: 'duration',
      $value: { value, unit: 'ms' },
    })),
    easing: { $type: 'cubicBezier', $value: easing },
  };
}
