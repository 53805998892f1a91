import type { HexColor } from './colors.js';
import { contrastRatio, readableRatio, textPairs } from './contrast.js';
import { colorIn, type Look } from './look.js';
import type { Contrast, PaletteValue } from './palettes.js';
import type { ValueSet } from './value-sets.js';

/** How well one text value reads on its ground. */
export interface PairContrast {
  readonly set: ValueSet;
  readonly text: PaletteValue;
  readonly ground: PaletteValue;
  readonly ratio: number;
}

/** A state passes, and Ubuntu's own states do not all reach the ratio of body text. */
const readableInState = 3;

/** WCAG asks nothing of what is disabled. */
const liveStates = ['selected', 'focused', 'highlighted'] as const;

export function pairContrasts(look: Look, contrast: Contrast, set: ValueSet): PairContrast[] {
  const color = (value: PaletteValue): HexColor => colorIn(look, contrast, set, value);
  const page = colorIn(look, contrast, 'normal', 'background');
  return textPairs.map(({ text, ground }) => {
    const grounds = set === 'normal' && ground === 'background' ? [page] : [color(ground), page];
    return { set, text, ground, ratio: contrastRatio(color(text), ...grounds) };
  });
}

function faintIn(look: Look, parent: Look, set: ValueSet): PairContrast[] {
  const needed = set === 'normal' ? readableRatio : readableInState;
  const inherited = pairContrasts(parent, 'normal', set);
  return pairContrasts(look, 'normal', set).filter(({ text, ratio }, index) => {
    const before = (inherited[index] as PairContrast).ratio;
    const hasOwnText = colorIn(look, 'normal', set, text) !== colorIn(parent, 'normal', set, text);
    // A slightly tinted ground is not to blame for text that was faint already.
    const isToBlame = (set === 'normal' && hasOwnText) || before >= needed || ratio < before * 0.9;
    return ratio < needed && isToBlame;
  });
}

/** The pairs that a theme makes hard to read, each in the first set where that is so. */
export function unreadablePairs(look: Look, parent: Look): PairContrast[] {
  const inStates = liveStates
    .flatMap((set) => faintIn(look, parent, set))
    // Lesser text is faint by design, and more so on the shaded ground of a state.
    .filter(({ text, ground }) => text === `${ground}Text`);
  return [...faintIn(look, parent, 'normal'), ...inStates].filter(
    ({ text }, index, all) => all.findIndex((other) => other.text === text) === index,
  );
}
