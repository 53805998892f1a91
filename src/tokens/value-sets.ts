import { colors, toChannels } from './colors.js';
import { normalColor, type PaletteChanges, type PaletteValue, type ThemeName } from './palettes.js';

const { jet, inkstone, slate, ash, silk, porcelain } = colors;

/** The value sets, each outranking those before it. */
export const valueSets = [
  'normal',
  'selected',
  'focused',
  'highlighted',
  'disabled',
  'selectedDisabled',
] as const;
export type ValueSet = (typeof valueSets)[number];
export type DerivedSet = Exclude<ValueSet, 'normal'>;

export const derivedSets = valueSets.filter((set): set is DerivedSet => set !== 'normal');

/** The states that choose a value set. Highlighted means pressed. */
export interface ElementState {
  disabled?: boolean;
  highlighted?: boolean;
  focused?: boolean;
  selected?: boolean;
}

/** The value set that an element in this state is painted with. */
export function valueSetFor({ disabled, highlighted, focused, selected }: ElementState): ValueSet {
  if (disabled) return selected ? 'selectedDisabled' : 'disabled';
  if (highlighted) return 'highlighted';
  if (focused) return 'focused';
  return selected ? 'selected' : 'normal';
}

const highlightedRaised: PaletteChanges = {
  raised: silk,
  raisedText: inkstone,
  raisedSecondaryText: ash,
};

/** The greys that the toolkit shows in a state, where they differ from the normal set. */
const stateGreys: Record<ThemeName, Record<'highlighted' | 'selected', PaletteChanges>> = {
  ambiance: {
    highlighted: {
      background: silk,
      base: ash,
      baseText: jet,
      foreground: silk,
      ...highlightedRaised,
    },
    selected: {
      background: porcelain,
      base: ash,
      baseText: jet,
      foreground: ash,
      overlay: porcelain,
    },
  },
  'suru-dark': {
    highlighted: {
      background: slate,
      base: slate,
      baseText: silk,
      foreground: slate,
      ...highlightedRaised,
    },
    selected: {
      background: inkstone,
      base: slate,
      baseText: silk,
      foreground: slate,
      overlay: slate,
    },
  },
};

const disabledOpacity = 0.4;

/** Dimming these as well as their ground would leave nothing to read. */
const opaqueWhenDisabled: readonly PaletteValue[] = [
  'positiveText',
  'negativeText',
  'activityText',
  'focusText',
  'warningText',
];

/** How one colour follows from another. */
export interface Derivation {
  readonly set: ValueSet;
  readonly value: PaletteValue;
  /** The share of white (above 0) or of black (below 0) to mix in. */
  readonly shade?: number;
  readonly opacity?: number;
}

export function derivation(theme: ThemeName, set: DerivedSet, value: PaletteValue): Derivation {
  switch (set) {
    case 'focused':
      return { set: 'normal', value: value === 'background' ? 'selection' : value };
    case 'highlighted':
    case 'selected':
      return { set: 'normal', value, shade: stateShade(theme, set, value) };
    case 'disabled':
    case 'selectedDisabled':
      return {
        set: set === 'disabled' ? 'normal' : 'selected',
        value,
        opacity: opaqueWhenDisabled.includes(value) ? undefined : disabledOpacity,
      };
  }
}

/**
 * States are shades of the normal colour rather than fixed greys, so that they follow a user's
 * override. This is the shade that lands on the toolkit's grey when nothing is overridden.
 */
function stateShade(
  theme: ThemeName,
  set: 'highlighted' | 'selected',
  value: PaletteValue,
): number | undefined {
  const grey = stateGreys[theme][set][value];
  if (!grey) return undefined;
  const [from] = toChannels(normalColor(theme, 'normal', value));
  const [to] = toChannels(grey);
  return (to - from) / (to < from ? from : 255 - from);
}
