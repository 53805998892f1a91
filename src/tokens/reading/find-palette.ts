// Where a DTCG file, which may hold any tokens under any names, has the colours of a theme.
import { leastPaletteSize, paletteValues, type PaletteValue } from '../palettes.js';
import { valueSets, type ValueSet } from '../value-sets.js';
import { findName, nameKey } from './faults.js';
import type { Token } from './token-tree.js';

export type Group = readonly string[];

/** A token that is named after a palette value. */
export interface PaletteToken extends Token {
  /** The path of the group that holds the palette. */
  readonly group: Group;
  readonly set: ValueSet;
  readonly name: PaletteValue;
}

const namesByKey = new Map(
  paletteValues.flatMap((name) =>
    [undefined, ...valueSets].map((set) => [nameKey((set ?? '') + name), { name, set }] as const),
  ),
);

export const groupKey = (group: Group): string => nameKey(group.join(''));

export const moreContrastKey = (group: Group): string => `${groupKey(group)}morecontrast`;

export const liesIn = (group: Group, path: Group): boolean =>
  groupKey(path.slice(0, group.length)) === groupKey(group);

/** A group may have a colour of its own beside its members, as `field` has beside `field.text`. */
export function withoutOwnName(path: Group, ownNames = ['$root', 'default']): Group {
  return path.slice(0, path.findLastIndex((step) => !findName(ownNames, step)) + 1);
}

/** Reads the end of a path, such as `selected.base-text`, `selected.base.text` or `baseText`. */
export function asPaletteToken(token: Token, groupDepth = 0): PaletteToken | undefined {
  const path = withoutOwnName(token.path);
  // In `background.base`, "base" is the background's own colour and not the palette value.
  for (const steps of [withoutOwnName(path, ['base']), path]) {
    for (let start = groupDepth; start < steps.length; start++) {
      const { name, set = 'normal' } = namesByKey.get(groupKey(steps.slice(start))) ?? {};
      if (name) return { ...token, group: steps.slice(0, start), set, name };
    }
  }
  return undefined;
}

function anyWordOf(words: string): (step: string) => boolean {
  const pattern = new RegExp(`\\b(${words.replaceAll(' ', '|')})s?\\b`, 'i');
  return (step) => pattern.test(step.replace(/([a-z])([A-Z\d])|_/g, '$1 $2'));
}

/** What design systems call a group that colours a whole page. */
const namesWhole = anyWordOf(
  'color colour palette theme scheme mode semantic alias global core common brand token ui ' +
    'system light dark day night',
);

/** What they call a group for one component or one property, which has a "background" of its own. */
const namesPart = anyWordOf(
  'component comp alert avatar badge banner button btn card checkbox chip dialog footer header ' +
    'input link list menu modal nav navbar popover radio select sidebar slider spinner switch tab ' +
    'table tag toast tooltip background bg foreground fg surface border stroke fill text font ' +
    'icon shadow',
);

/** Whether the name of a group says that it is for a whole page. */
export const isGeneral = (group: Group): boolean =>
  !group.some(namesPart) && group.slice(-1).every(namesWhole);

/**
 * The groups that hold a palette. Words such as "background" and "base" turn up all over a design
 * system, so one of them is not enough. `preferred` are the names of the theme and its ancestors.
 */
export function findPalettes(colors: readonly Token[], preferred: readonly string[]): Group[] {
  const named = colors.flatMap((token) => asPaletteToken(token) ?? []);
  const members = new Map<string, PaletteToken[]>();
  for (const token of named) {
    const key = groupKey(token.group);
    members.set(key, [...(members.get(key) ?? []), token]);
  }
  const holdsPalette = (group: Group): boolean => {
    const tokens = members.get(groupKey(group)) ?? [];
    const names = tokens.filter(({ set }) => set === 'normal').map(({ name }) => name);
    if (names.length >= leastPaletteSize / 2) return true;
    if (isGeneral(group) || findName(preferred, group.at(-1) ?? '')) {
      // Scales of colour often call their middle step "base".
      if (names.some((name) => name !== 'base')) return true;
    }
    if (group.some(namesPart)) return false;
    const isWholeFile = tokens.length === colors.length;
    const hasBackgroundAndMore = names.includes('background') && names.length > 1;
    return isWholeFile || hasBackgroundAndMore || names.includes('activity');
  };
  const groups = groupsOf(named);
  const companions = new Set(groups.map(moreContrastKey));
  return groups.filter((group) => !companions.has(groupKey(group)) && holdsPalette(group));
}

export function groupsOf(tokens: readonly PaletteToken[]): Group[] {
  return [...new Map(tokens.map(({ group }) => [groupKey(group), group])).values()];
}

/** The group with this path, or else the only one that has it as a step. */
export function groupNamed(groups: readonly Group[], name: string): Group | undefined {
  const partial = groups.filter((group) => findName(group, name));
  const exact = groups.find((group) => groupKey(group) === nameKey(name));
  return exact ?? (partial.length === 1 ? partial[0] : undefined);
}
