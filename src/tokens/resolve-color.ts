import { toChannels, toHex, type Channels, type HexColor } from './colors.js';
import { normalColor, type Contrast, type PaletteValue, type ThemeName } from './palettes.js';
import { derivation, type ValueSet } from './value-sets.js';

/** The colour of a palette value in a built-in theme, before any CSS override. */
export function paletteColor(
  theme: ThemeName,
  contrast: Contrast,
  set: ValueSet,
  value: PaletteValue,
): HexColor {
  if (set === 'normal') return normalColor(theme, contrast, value);
  const { shade = 0, opacity = 1, ...source } = derivation(theme, set, value);
  const [red, green, blue, alpha] = toChannels(
    paletteColor(theme, contrast, source.set, source.value),
  );
  const shaded = (channel: number): number =>
    channel + shade * (shade < 0 ? channel : 255 - channel);
  const channels: Channels = [shaded(red), shaded(green), shaded(blue), alpha * opacity];
  return toHex(channels);
}
