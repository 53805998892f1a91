import { toChannels, toHex, type Channels, type HexColor } from './colors.js';
import { paletteValues, type PaletteValue } from './palettes.js';

/** What WCAG asks of body text at level AA. */
export const readableRatio = 4.5;

const black: Channels = [0, 0, 0, 1];
const white: Channels = [255, 255, 255, 1];

/** Each text value, with the ground that it is written on. */
export const textPairs = paletteValues
  .filter((value) => value.endsWith('Text'))
  .map((text) => ({ text, ground: text.replace(/[A-Z].*/, '') as PaletteValue }));

function mix(from: Channels, to: Channels, share: number): Channels {
  const between = (index: 0 | 1 | 2): number => from[index] + (to[index] - from[index]) * share;
  return [between(0), between(1), between(2), 1];
}

/** What is seen through layers of colour, of which the first is on top. */
function flatten(layers: readonly HexColor[]): Channels {
  return layers.map(toChannels).reduceRight((below, color) => mix(below, color, color[3]), white);
}

export function toLinear(share: number): number {
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
}

function luminance([red, green, blue]: Channels): number {
  return (
    0.2126 * toLinear(red / 255) + 0.7152 * toLinear(green / 255) + 0.0722 * toLinear(blue / 255)
  );
}

/** The WCAG contrast of text on grounds, each of which may let the next show through. */
export function contrastRatio(text: HexColor, ...grounds: HexColor[]): number {
  const both = [flatten([text, ...grounds]), flatten(grounds)].map(luminance);
  return (Math.max(...both) + 0.05) / (Math.min(...both) + 0.05);
}

/** Whether white reads better on these grounds than black does. */
export function isDark(...grounds: HexColor[]): boolean {
  return contrastRatio(toHex(white), ...grounds) > contrastRatio(toHex(black), ...grounds);
}

/** The nearest tint or shade of a colour that passes a test, or else plain white or black. */
export function shadedUntil(
  color: HexColor,
  direction: 'lighter' | 'darker',
  passes: (color: HexColor) => boolean,
): HexColor {
  const end = direction === 'lighter' ? white : black;
  for (let percent = 0; percent < 100; percent++) {
    const shaded = toHex(mix(toChannels(color), end, percent / 100));
    if (passes(shaded)) return shaded;
  }
  return toHex(end);
}

/** Rounds down, so that a ratio which falls short is never shown as enough. */
export function formatRatio(ratio: number): string {
  return `${(Math.floor(ratio * 10 + 1e-9) / 10).toFixed(1)}:1`;
}
