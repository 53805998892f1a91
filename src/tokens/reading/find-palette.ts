// Where a DTCG file, which may hold any tokens under any names, has the colours of a theme.
import { paletteValues, type PaletteValue } from '../palettes.js';
import { valueSets, type ValueSet } from '../value-sets.js';
import { fault, findName, nameKey } from './faults.js';
import type { Token } from './token-tree.js';

/** A token that is named after a palette value. */
export interface PaletteToken extends Token {
  /** The path of the group that holds the palette. */
  readonly group: readonly string[];
  readonly set: ValueSet;
  readonly name: PaletteValue;
}

/** A group may have a colour of its own beside its members, as `base` has beside `base.text`. */
const ownColorNames = ['$root', 'default'];

const namesByKey = new Map(
  paletteValues.flatMap((name) =>
    [undefined, ...valueSets].map((set) => [nameKey((set ?? '') + name), { name, set }] as const),
  ),
);

/** Reads the end of a path, such as `selected.base-text`, `selected.base.text` or `baseText`. */
export function asPaletteToken(token: Token): PaletteToken | undefined {
  const { path } = token;
  const steps = findName(ownColorNames, path.at(-1) ?? '') ? path.slice(0, -1) : path;
  for (let start = 0; start < steps.length; start++) {
    const { name, set = 'normal' } = namesByKey.get(nameKey(steps.slice(start).join(''))) ?? {};
    if (name) return { ...token, group: steps.slice(0, start), set, name };
  }
  return undefined;
}

export const groupKey = (group: readonly string[]): string => nameKey(group.join(''));

export const moreContrastKey = (group: readonly string[]): string =>
  `${groupKey(group)}morecontrast`;

/**
 * The group to read: the one that is asked for, the only one, or the first that has a preferred
 * name. Where that leaves a choice, it fails rather than guess.
 */
export function chooseGroup(
  tokens: readonly PaletteToken[],
  asked: string | undefined,
  preferred: readonly string[],
): readonly string[] {
  const all = [...new Map(tokens.map(({ group }) => [groupKey(group), group])).values()];
  if (all.length === 0) {
    fault(
      'tokens',
      'has no colour with the name of a palette value, such as background or activity.',
    );
  }
  const companions = new Set(all.map(moreContrastKey));
  // Scales of colour often call their middle step "base".
  const keys = new Set(
    tokens.filter(({ name }) => name !== 'base').map(({ group }) => groupKey(group)),
  );
  const holdsPalette = (group: readonly string[]): boolean =>
    keys.has(groupKey(group)) && !companions.has(groupKey(group));
  const groups = all.some(holdsPalette) ? all.filter(holdsPalette) : all;
  const named = (name: string, among = groups): (readonly string[])[] => {
    const exact = among.filter((group) => groupKey(group) === nameKey(name));
    return exact.length > 0 ? exact : among.filter((group) => findName(group, name));
  };

  const choices =
    asked === undefined ? [groups, ...preferred.map((name) => named(name))] : [named(asked, all)];
  const [chosen] = choices.find((choice) => choice.length === 1) ?? [];
  if (chosen) return chosen;
  const list = groups.map((group) => `"${group.join('.')}"`).join(', ');
  return asked === undefined
    ? fault('tokens', `has several palettes. Set group to one of ${list}.`)
    : fault('group', `cannot be "${asked}". Use one of ${list}.`);
}
