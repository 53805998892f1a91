import { toChannels, toHex, type Channels, type HexColor } from './colors.js';
import { normalColor, type Contrast, type PaletteValue, type ThemeName } from './palettes.js';
import { derivation, type Derivation, type ValueSet } from './value-sets.js';

/** The colour that a derivation makes of its source, as the browser works it out in CSS. */
export function derivedColor(source: HexColor, { shade = 0, opacity = 1 }: Derivation): HexColor {
  const [red, green, blue, alpha] = toChannels(source);
  // The black or white is opaque, so it counts for more in a colour that is not.
  const mixedAlpha = alpha + Math.abs(shade) * (1 - alpha);
  const share = shade && Math.abs(shade) / mixedAlpha;
  const shaded = (channel: number): number => channel + share * ((shade < 0 ? 0 : 255) - channel);
  const channels: Channels = [shaded(red), shaded(green), shaded(blue), mixedAlpha * opacity];
  return toHex(channels);
}

/** The colour of a palette value in a built-in theme, before any CSS override. */
export function paletteColor(
  theme: ThemeName,
  contrast: Contrast,
  set: ValueSet,
  value: PaletteValue,
): HexColor {
  if (set === 'normal') return normalColor(theme, contrast, value);
  const rule = derivation(theme, set, value);
  return derivedColor(paletteColor(theme, contrast, rule.set, rule.value), rule);
}
