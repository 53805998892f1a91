import { paletteValues } from '../palettes.js';
import { badValue, fault, findName, isRecord } from './faults.js';
import { groupKey, withoutOwnName } from './find-palette.js';
import { referencePath } from './nodes.js';
import { otherSettings, themeSettings, type ThemeSetting } from './settings.js';
import { spellChecker } from './spelling.js';
import type { Token, TokenTree } from './token-tree.js';

/** The path of the token to read for each setting, or `null` to read none. */
export type TokenMap = Readonly<Partial<Record<ThemeSetting, string | null>>>;

/** Finds a token by its path in a group, or else in the file, with the spellings that a name has. */
export function tokenAt(
  tree: TokenTree,
  reference: string,
  subject: string,
  group: readonly string[] = [],
): Token {
  const steps = referencePath(reference).filter((step) => step !== '$value');
  const { tokens } = tree;
  for (const path of [[...group, ...steps], steps]) {
    const key = groupKey(path);
    const token =
      tree.find(path.join('.')) ??
      tokens.find((each) => groupKey(each.path) === key) ??
      tokens.find((each) => groupKey(withoutOwnName(each.path)) === key);
    if (token) return token;
  }
  const paths = tokens.map(({ path }) => path.join('.'));
  const name = steps.join('.');
  const near =
    spellChecker(paths)(name) ??
    paths.find((path) => path.startsWith(`${name}.`) || path.endsWith(`.${name}`));
  const hint = near ? ` Did you mean "${near}"?` : '';
  return fault(subject, `is "${reference}", which is no token in the file.${hint}`);
}

/** The tokens that a `map` names. `null` stands for a setting that it leaves out. */
export function readMap(
  map: unknown,
  tree: TokenTree,
  group: readonly string[],
): Map<ThemeSetting, Token | null> {
  if (!isRecord(map)) badValue('map', map, 'an object');
  const mapped = new Map<ThemeSetting, Token | null>();
  for (const [key, path] of Object.entries(map)) {
    const subject = `map.${key}`;
    const setting = findName(themeSettings, key.replace(/^normal\W?/i, ''));
    if (!setting) {
      const names = [...paletteValues, ...otherSettings].join(', ');
      fault(subject, `is unknown. Use one of ${names}, or a colour of a set, as selected.base.`);
    }
    if (typeof path === 'string') mapped.set(setting, tokenAt(tree, path, subject, group));
    else if (path === null) mapped.set(setting, null);
    else if (path !== undefined) badValue(subject, path, 'the path of a token, or null');
  }
  return mapped;
}
