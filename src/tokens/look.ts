import type { HexColor } from './colors.js';
import { contrastRatio, isDark, readableRatio, shadedUntil, textPairs } from './contrast.js';
import {
  normalColor,
  paletteValues,
  type Contrast,
  type PaletteChanges,
  type PaletteValue,
  type ThemeName,
} from './palettes.js';
import { derivedColor } from './resolve-color.js';
import type { RadiusName } from './sizes.js';
import { derivation, derivedSets, type DerivedSet, type ValueSet } from './value-sets.js';

export type Palette = Record<PaletteValue, HexColor>;
export type StateChanges = Partial<Record<DerivedSet, PaletteChanges>>;

/** What a theme changes in its parent. */
export interface Changes {
  readonly palette: PaletteChanges;
  readonly moreContrast: PaletteChanges;
  /** Colours that take the place of derived ones. */
  readonly states: StateChanges;
  /** In grid units. */
  readonly radius: Partial<Record<RadiusName, number>>;
  readonly fontFamily?: readonly string[] | undefined;
  readonly fontWeight?: number | undefined;
}

/** A theme's tokens, with all that it inherits. */
export interface Look extends Changes {
  readonly palette: Palette;
  readonly moreContrast: Palette;
}

export const noChanges: Changes = { palette: {}, moreContrast: {}, states: {}, radius: {} };

export function builtInLook(theme: ThemeName): Look {
  const paletteAt = (contrast: Contrast): Palette =>
    Object.fromEntries(
      paletteValues.map((value) => [value, normalColor(theme, contrast, value)]),
    ) as Palette;
  return { ...noChanges, palette: paletteAt('normal'), moreContrast: paletteAt('more') };
}

/** The built-in theme whose rules for states, scrims and `color-scheme` suit a background. */
export function schemeFor(background: HexColor): ThemeName {
  return isDark(background) ? 'suru-dark' : 'ambiance';
}

export function colorIn(
  look: Look,
  contrast: Contrast,
  set: ValueSet,
  value: PaletteValue,
): HexColor {
  if (set === 'normal') return (contrast === 'more' ? look.moreContrast : look.palette)[value];
  const rule = derivation(schemeFor(look.palette.background), set, value);
  return (
    look.states[set]?.[value] ?? derivedColor(colorIn(look, contrast, rule.set, rule.value), rule)
  );
}

/** These are also drawn as lines on the background, where a darker colour shows better. */
const accents: readonly PaletteValue[] = ['positive', 'negative', 'activity', 'focus'];

/** Changes a palette as little as it can, so that every text is readable on its ground. */
function madeReadable(wanted: Palette, usual: Palette): Palette {
  const palette = { ...wanted };
  const { background } = palette;
  for (const { text, ground } of textPairs) {
    const reads = (ink: HexColor, paper = palette[ground]): boolean =>
      contrastRatio(ink, paper, background) >= readableRatio;
    const ink = palette[text];
    if (reads(ink)) continue;
    if (reads(usual[text])) {
      palette[text] = usual[text];
    } else if (accents.includes(ground) && !isDark(background) && reads(ink, '#000000')) {
      palette[ground] = shadedUntil(palette[ground], 'darker', (paper) => reads(ink, paper));
    } else {
      const direction = isDark(palette[ground], background) ? 'lighter' : 'darker';
      palette[text] = shadedUntil(ink, direction, reads);
    }
  }
  return palette;
}

/** A parent's colour for a state no longer fits once the colour that it stands in for has changed. */
function inheritedStates(parent: Look, { palette, states }: Changes): StateChanges {
  const stateIn = (set: DerivedSet): PaletteChanges => {
    const kept = Object.entries(parent.states[set] ?? {}).filter(
      ([value]) => !(derivation('ambiance', set, value as PaletteValue).value in palette),
    );
    return { ...Object.fromEntries(kept), ...states[set] };
  };
  return Object.fromEntries(derivedSets.map((set) => [set, stateIn(set)]));
}

export function changedLook(parent: Look, changes: Changes): Look {
  const palette = { ...parent.palette, ...changes.palette };
  const wanted = { ...parent.moreContrast, ...changes.palette, ...changes.moreContrast };
  return {
    palette,
    moreContrast: madeReadable(wanted, palette),
    states: inheritedStates(parent, changes),
    radius: { ...parent.radius, ...changes.radius },
    fontFamily: changes.fontFamily ?? parent.fontFamily,
    fontWeight: changes.fontWeight ?? parent.fontWeight,
  };
}

/** Both sets of changes as one, in which the second outranks the first. */
export function combined(first: Changes, second: Changes): Changes {
  return {
    palette: { ...first.palette, ...second.palette },
    moreContrast: { ...first.moreContrast, ...second.moreContrast },
    states: Object.fromEntries(
      derivedSets.map((set) => [set, { ...first.states[set], ...second.states[set] }]),
    ),
    radius: { ...first.radius, ...second.radius },
    fontFamily: second.fontFamily ?? first.fontFamily,
    fontWeight: second.fontWeight ?? first.fontWeight,
  };
}
