// What a file may have meant otherwise than it is read, since its names are seldom made for Suru.
import { toChannels } from '../colors.js';
import { contrastRatio, readableRatio } from '../contrast.js';
import { valueSets } from '../value-sets.js';
import { colorOf, isUsableColor } from './color-tokens.js';
import { findName } from './faults.js';
import { asPaletteToken, liesIn, withoutOwnName, type Group } from './find-palette.js';
import { themeSettings, type Sources, type ThemeSetting } from './settings.js';
import { spellChecker } from './spelling.js';
import { subjectOf, type Token } from './token-tree.js';

export const mapHint = "Name the tokens to use in map, as { activity: 'color.brand.primary' }.";

/** A page shows too clearly through a ground that is less opaque than this. */
const leastOpacity = 0.9;

/**
 * Why a token cannot be the ground that it is named after. Elsewhere "overlay" is often the scrim
 * behind a dialog, and "foreground" the colour of text.
 */
function misfitOf(setting: ThemeSetting, token: Token, sources: Sources): string | undefined {
  const isPaper = ['background', 'overlay'].includes(setting);
  // A file that gives the text on a ground means it as one.
  if ((!isPaper && setting !== 'foreground') || sources.has(`${setting}Text` as ThemeSetting)) {
    return undefined;
  }
  const color = colorOf(token);
  if (isPaper && toChannels(color)[3] < leastOpacity) return 'is translucent, like a scrim';
  const page = sources.get('background');
  const standsOut = page && contrastRatio(color, colorOf(page)) >= readableRatio;
  return standsOut ? 'stands out from the background, like text or a scrim' : undefined;
}

/** Takes out of `sources` the tokens that only share a name with a ground, and says so of each. */
export function dropMisfits(
  sources: Sources,
  isMapped: (setting: ThemeSetting) => boolean,
): string[] {
  return [...sources].flatMap(([setting, token]) => {
    const misfit = !isMapped(setting) && misfitOf(setting, token, sources);
    if (!misfit) return [];
    sources.delete(setting);
    return (
      `${subjectOf(token.path)} is left out: it ${misfit}, but ${setting} is a ground for text. ` +
      `Set map.${setting} to its path to use it, or to null.`
    );
  });
}

/** The steps of a scale, such as `blue.500`, are there for other tokens to refer to. */
const isInScale = ({ path }: Token): boolean => /\d$/.test(path.at(-1) ?? '');

/** Warns of the unread tokens in a palette's group that look as if they were meant to be read. */
export function misspellings(unread: readonly Token[], group: Group, sources: Sources): string[] {
  const nearestSetting = spellChecker(themeSettings);
  return unread.flatMap((token) => {
    if (!liesIn(group, token.path)) return [];
    const steps = withoutOwnName(token.path).slice(group.length);
    const name = steps.join('.').replace(/^normal\W?/i, '');
    // It is spelt well, and was passed over for another reason.
    if (findName(themeSettings, name)) return [];
    const near = isInScale(token) ? undefined : nearestSetting(name);
    const problem = `${subjectOf(token.path)} names no value of a theme, and is left out.`;
    if (near && !sources.has(near)) return `${problem} Did you mean ${near}?`;
    const isInSet = steps.length > 1 && findName(valueSets, steps[0] ?? '');
    return isInSet && !asPaletteToken(token) ? problem : [];
  });
}

/** Warns if a theme has one or two colours of a file that has more under other names. */
export function fewMatches(unread: readonly Token[], sources: Sources): string[] {
  const read = [...sources].filter(([, token]) => isUsableColor(token)).map(([setting]) => setting);
  const others = unread.filter((token) => isUsableColor(token) && !isInScale(token));
  if (read.length > 2 || others.length <= read.length) return [];
  return [
    `almost nothing in tokens has the name of a palette value: ${read.join(' and ') || 'nothing'} ` +
      `was read, and ${others.length} other colours were not. ${mapHint}`,
  ];
}
