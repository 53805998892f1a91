import { colors } from './colors.js';
import { color, groupOfTable, pixels, type Group, type Token } from './dtcg-values.js';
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

function group<Name extends string>(
  names: readonly Name[],
  member: (name: Name) => Token | Group,
): Group {
  return Object.fromEntries(names.map((name) => [kebabCase(name), member(name)]));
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
