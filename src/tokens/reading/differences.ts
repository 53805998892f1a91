import { toChannels, type HexColor } from '../colors.js';
import {
  builtInLook,
  changedLook,
  colorIn,
  noChanges,
  schemeFor,
  type Changes,
  type Look,
} from '../look.js';
import { leastPaletteSize, type PaletteChanges, type PaletteValue } from '../palettes.js';
import { font, radii, type RadiusName } from '../sizes.js';
import { derivedSets } from '../value-sets.js';

/** Tools round the colours that they derive in their own ways. */
function isAbout(color: HexColor, other: HexColor): boolean {
  const theirs = toChannels(other);
  return toChannels(color).every(
    (channel, index) => Math.abs(channel - (theirs[index] ?? 0)) * (index < 3 ? 1 : 255) < 1.5,
  );
}

function without(
  palette: PaletteChanges,
  isGiven: (value: PaletteValue, color: HexColor) => boolean,
): PaletteChanges {
  const colors = Object.entries(palette) as [PaletteValue, HexColor][];
  return Object.fromEntries(colors.filter(([value, color]) => !isGiven(value, color)));
}

/**
 * What a file's values change in a parent. A file such as `tokens.json` spells out every state,
 * and those that nobody has edited must go on following the normal colours.
 */
export function differences(values: Changes, parent: Look): Changes {
  const palette = without(values.palette, (value, color) => color === parent.palette[value]);
  const look = changedLook(parent, { ...noChanges, palette });
  const unedited = [look, parent, builtInLook(schemeFor(look.palette.background))];
  // Only a complete set can be a leftover. In a partial one, each colour is there on purpose.
  const edited = (
    colors: PaletteChanges,
    colorOf: (look: Look, value: PaletteValue) => HexColor,
  ): PaletteChanges =>
    Object.keys(colors).length < leastPaletteSize
      ? colors
      : without(colors, (value, color) =>
          unedited.some((each) => isAbout(color, colorOf(each, value))),
        );
  const states = derivedSets.map((set): [string, PaletteChanges] => [
    set,
    edited(values.states[set] ?? {}, (each, value) => colorIn(each, 'normal', set, value)),
  ]);
  const radius = Object.entries(values.radius).filter(
    ([name, length]) => length !== { ...radii, ...parent.radius }[name as RadiusName],
  );
  const { fontFamily, fontWeight } = values;
  const hasOwnFamily = fontFamily?.join() !== (parent.fontFamily ?? font.family).join();
  return {
    palette,
    moreContrast: edited(values.moreContrast, (each, value) => each.moreContrast[value]),
    states: Object.fromEntries(states),
    radius: Object.fromEntries(radius),
    fontFamily: hasOwnFamily ? fontFamily : undefined,
    fontWeight: fontWeight === (parent.fontWeight ?? font.weight) ? undefined : fontWeight,
  };
}
