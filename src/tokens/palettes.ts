import { colors, type HexColor } from './colors.js';

const { jet, inkstone, slate, graphite, ash, silk, porcelain, white, blue, green, red } = colors;

export const themeNames = ['ambiance', 'suru-dark'] as const;
export type ThemeName = (typeof themeNames)[number];

export const contrasts = ['normal', 'more'] as const;
export type Contrast = (typeof contrasts)[number];

const amber = '#f9b233';

/** The normal value set, as `[Ambiance, Suru Dark]`. */
const normalColors = {
  background: [white, jet],
  backgroundText: [jet, white],
  backgroundSecondaryText: [slate, silk],
  backgroundTertiaryText: [ash, ash],
  backgroundPositiveText: [green, green],
  backgroundNegativeText: [red, red],
  base: [silk, graphite],
  baseText: [ash, ash],
  foreground: [porcelain, inkstone],
  foregroundText: [jet, white],
  raised: [white, white],
  raisedText: [slate, slate],
  raisedSecondaryText: [silk, silk],
  overlay: [white, inkstone],
  overlayText: [slate, white],
  overlaySecondaryText: [silk, slate],
  selection: [`${blue}33`, `${blue}66`],
  selectionText: [jet, white],
  field: [white, jet],
  fieldText: [jet, white],
  positive: [green, green],
  positiveText: [white, white],
  negative: [red, red],
  negativeText: [white, white],
  activity: [blue, blue],
  activityText: [white, white],
  focus: [blue, blue],
  focusText: [white, white],
  warning: [amber, amber],
  warningText: [jet, jet],
} as const satisfies Record<string, readonly [HexColor, HexColor]>;

export type PaletteValue = keyof typeof normalColors;
/** The name of each colour that a palette has. */
export const paletteValues = Object.keys(normalColors) as PaletteValue[];

/** Theme files from the first release have this many colours in each set, and lack the warning's two. */
export const leastPaletteSize = 28;

export type PaletteChanges = Partial<Record<PaletteValue, HexColor>>;

const black = '#000000';
const darkBlue = '#335280';
const darkGreen = '#0e8420';
const darkRed = '#c7162b';

/** What changes so that every text colour reaches 4.5:1 on its ground. */
const moreContrast: Record<ThemeName, PaletteChanges> = {
  ambiance: {
    backgroundSecondaryText: inkstone,
    backgroundTertiaryText: graphite,
    backgroundPositiveText: darkGreen,
    backgroundNegativeText: darkRed,
    baseText: inkstone,
    raisedSecondaryText: graphite,
    overlayText: inkstone,
    overlaySecondaryText: slate,
    selection: `${darkBlue}33`,
    positive: darkGreen,
    negative: darkRed,
    activity: darkBlue,
    focus: darkBlue,
  },
  'suru-dark': {
    baseText: porcelain,
    raisedSecondaryText: graphite,
    overlaySecondaryText: silk,
    positiveText: black,
    negativeText: black,
    activityText: black,
    focusText: black,
  },
};

export function normalColor(theme: ThemeName, contrast: Contrast, value: PaletteValue): HexColor {
  const changed = contrast === 'more' ? moreContrast[theme][value] : undefined;
  return changed ?? normalColors[value][theme === 'ambiance' ? 0 : 1];
}

/** Shadows are dark in every theme and state, so they stand outside the palette. */
export const shadowColor: HexColor = black;
