import type { Changes } from '../look.js';
import { extensionKey } from '../write-theme.js';
import { checkColors, colorOf, isColor } from './color-tokens.js';
import { dropMisfits, fewMatches, mapHint, misspellings } from './doubts.js';
import { fault, nameKey } from './faults.js';
import {
  asPaletteToken,
  findPalettes,
  groupKey,
  groupNamed,
  groupsOf,
  isGeneral,
  liesIn,
  moreContrastKey,
  type Group,
  type PaletteToken,
} from './find-palette.js';
import { nodeAt } from './nodes.js';
import { readMap } from './read-map.js';
import {
  colorSetting,
  otherSettings,
  readSources,
  type Sources,
  type ThemeSetting,
} from './settings.js';
import { openTokenFiles } from './token-file.js';
import { subjectOf, TokenTree, type Token } from './token-tree.js';

/** Which tokens of a file to read. */
export interface TokenChoice {
  readonly group?: string | undefined;
  readonly map?: unknown;
  /** The names by which to choose among several palettes if no group is asked for. */
  readonly preferred: readonly string[];
}

/** What a DTCG file says of one theme. */
export interface TokenReading {
  /** All its values, whether or not they differ from the parent's. */
  readonly values: Changes;
  readonly sources: Sources;
  readonly parent: string | undefined;
  readonly warnings: readonly string[];
}

const paletteTokens = (tokens: readonly Token[]): PaletteToken[] =>
  tokens.flatMap((token) => asPaletteToken(token) ?? []);

const listed = (groups: readonly Group[]): string =>
  groups.map((group) => `"${group.join('.')}"`).join(', ');

/** The only palette, or the first that has a preferred name. */
function obviousGroup(palettes: readonly Group[], preferred: readonly string[]): Group | undefined {
  if (palettes.length === 1) return palettes[0];
  return preferred.map((name) => groupNamed(palettes, name)).find(Boolean);
}

/** Any group may be asked for, since a map can read one that has none of Suru's names. */
function askedGroup(asked: string, palettes: readonly Group[], colors: readonly Token[]): Group {
  const around = colors.flatMap(({ path }) => path.map((_, depth) => path.slice(0, depth)));
  const choices =
    palettes.length > 0 ? `one of ${listed(palettes)}` : 'the path of a group of colours';
  const named = groupsOf(paletteTokens(colors));
  return (
    named.find((group) => groupKey(group) === nameKey(asked)) ??
    groupNamed(palettes, asked) ??
    groupNamed(around, asked) ??
    groupNamed(named, asked) ??
    fault('group', `cannot be "${asked}". Use ${choices}.`)
  );
}

/** Fails at a member with the name of a palette value that is no token. */
function checkStrays({ strays }: TokenTree, isWanted: (token: PaletteToken) => boolean): void {
  const stray = paletteTokens(strays).find(isWanted);
  if (stray) fault(subjectOf(stray.path), 'has no $value.');
}

/** Says why a file gave no colour: a token that was meant to is bad, or none was. */
function refuse(tree: TokenTree): never {
  const isMeant = ({ group, name }: PaletteToken): boolean => isGeneral(group) && name !== 'base';
  checkStrays(tree, isMeant);
  paletteTokens(tree.tokens).filter(isMeant).forEach(colorOf);
  throw new TypeError(
    'no palette was found in tokens: almost nothing there has the name of a palette value, ' +
      `such as background or activity. ${mapHint}`,
  );
}

/** The colours that a group has under Suru's names, apart from the settings that are taken. */
function namedColors(
  tree: TokenTree,
  group: Group,
  isTaken: (setting: ThemeSetting) => boolean,
): Sources {
  const key = groupKey(group);
  checkStrays(
    tree,
    (stray) => groupKey(stray.group) === key && !isTaken(colorSetting(stray.set, stray.name)),
  );
  const sources: Sources = new Map();
  // The group's own name is no part of a value's, even if it is "selected".
  const named = tree.tokens.flatMap(
    (token) => asPaletteToken(token, liesIn(group, token.path) ? group.length : 0) ?? [],
  );
  for (const token of named) {
    const ownKey = groupKey(token.group);
    const isMore = ownKey === moreContrastKey(group) && token.set === 'normal';
    const setting = colorSetting(isMore ? 'moreContrast' : token.set, token.name);
    // A shadow may be called "focus" too, and a size "base".
    const isOtherKind = token.type !== undefined && !isColor(token);
    if ((ownKey !== key && !isMore) || isOtherKind || isTaken(setting)) continue;
    if (colorOf(sources.get(setting) ?? token) !== colorOf(token)) {
      fault(subjectOf(token.path), `gives ${setting} a second colour. Choose one in map.`);
    }
    sources.set(setting, token);
  }
  return sources;
}

/** The token with a name, in the palette's group or else the nearest group around that. */
function tokenNear(tokens: readonly Token[], group: Group, name: string): Token | undefined {
  for (let depth = group.length; depth >= 0; depth--) {
    const key = groupKey([...group.slice(0, depth), name]);
    const token = tokens.find(({ path }) => groupKey(path) === key);
    if (token) return token;
  }
  return undefined;
}

/** The tokens that are not read, by their own name or through an alias. */
function unreadAmong(tokens: readonly Token[], sources: Sources): Token[] {
  const used = new Set([...sources.values()].flatMap(({ path, origin }) => [path, origin]));
  return tokens.filter(({ path }) => !used.has(path));
}

export function readTokens(files: unknown, choice: TokenChoice): TokenReading {
  const { group: asked, map = {}, preferred } = choice;
  const root = openTokenFiles(files);
  const tree = new TokenTree(root);
  const { tokens } = tree;
  checkColors(tokens);

  const colors = tokens.filter(isColor);
  const palettes = findPalettes(colors, preferred);
  const group =
    asked === undefined ? obviousGroup(palettes, preferred) : askedGroup(asked, palettes, colors);
  const mapped = readMap(map, tree, asked === undefined ? [] : (group ?? []));
  const isMapped = (setting: ThemeSetting): boolean => mapped.has(setting);
  const hasMap = [...mapped.values()].some(Boolean);

  const warnings: string[] = [];
  if (!group && palettes.length > 0) {
    const advice = `Set group to one of ${listed(palettes)}.`;
    if (!hasMap) fault('tokens', `has several palettes. ${advice}`);
    warnings.push(`tokens has several palettes, so only the colours in map were read. ${advice}`);
  }
  const sources: Sources = group ? namedColors(tree, group, isMapped) : new Map<never, never>();
  if (sources.size === 0 && !hasMap) refuse(tree);
  for (const setting of [...otherSettings, ...mapped.keys()]) {
    const token = isMapped(setting) ? mapped.get(setting) : tokenNear(tokens, group ?? [], setting);
    if (token) sources.set(setting, token);
  }

  const rivals = palettes.filter((other) => !liesIn(other, group ?? []));
  const unread = unreadAmong(tokens, sources).filter(
    ({ path }) => !rivals.some((other) => liesIn(other, path)),
  );
  if (!hasMap) warnings.push(...fewMatches(unread, sources));
  if (group) warnings.push(...misspellings(unread, group, sources));
  warnings.push(...dropMisfits(sources, isMapped));

  const parent = group && nodeAt(root, [...group, '$extensions', extensionKey, 'parent']);
  return {
    values: readSources(sources),
    sources,
    parent: typeof parent === 'string' ? parent : undefined,
    warnings,
  };
}
