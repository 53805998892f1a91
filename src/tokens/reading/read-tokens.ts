import type { HexColor } from '../colors.js';
import type { Changes } from '../look.js';
import type { PaletteChanges } from '../palettes.js';
import { radii } from '../sizes.js';
import { derivedSets, valueSets, type ValueSet } from '../value-sets.js';
import { extensionKey } from '../write-theme.js';
import { fault, findName } from './faults.js';
import {
  asPaletteToken,
  chooseGroup,
  groupKey,
  moreContrastKey,
  type PaletteToken,
} from './find-palette.js';
import { readColor } from './read-color.js';
import { readFontFamily, readFontWeight, readLength } from './read-values.js';
import { openTokenFiles } from './token-file.js';
import { nodeAt, subjectOf, TokenTree, type Token } from './token-tree.js';

/** What a DTCG file says of one theme. */
export interface TokenReading {
  /** All its values, whether or not they differ from the parent's. */
  readonly values: Changes;
  readonly parent: string | undefined;
  /** The paths of tokens that lie in a value set, but are no palette value. */
  readonly unknown: readonly string[];
}

const isColor = ({ type }: Token): boolean => type === 'color';

/** Tokens Studio files its gradients under colours. */
const isGradient = ({ value }: Token): boolean =>
  typeof value === 'string' && value.includes('-gradient(');

const colorOf = ({ path, origin, value }: Token): HexColor =>
  readColor(value, subjectOf(origin ?? path));

function paletteOf(tokens: readonly PaletteToken[], key: string, set: ValueSet): PaletteChanges {
  const palette: PaletteChanges = {};
  for (const token of tokens) {
    if (token.set !== set || groupKey(token.group) !== key) continue;
    const { path, name, modified } = token;
    if (modified)
      fault(subjectOf(modified), 'has a colour modifier. Give it the resulting colour.');
    const color = colorOf(token);
    if ((palette[name] ?? color) !== color) {
      fault(subjectOf(path), `gives ${name} a second colour.`);
    }
    palette[name] = color;
  }
  return palette;
}

/** Reads the token with a name, from the palette's group or else the nearest group around that. */
function readNear<Value>(
  tokens: readonly Token[],
  group: readonly string[],
  name: string,
  read: (input: unknown, subject: string) => Value,
): Value | undefined {
  for (let depth = group.length; depth >= 0; depth--) {
    const key = groupKey([...group.slice(0, depth), name]);
    const token = tokens.find(({ path }) => groupKey(path) === key);
    if (token) return read(token.value, subjectOf(token.path));
  }
  return undefined;
}

/** `preferred` are the names by which to choose among several palettes if no group is asked for. */
export function readTokens(
  files: unknown,
  asked: string | undefined,
  preferred: readonly string[],
): TokenReading {
  const root = openTokenFiles(files);
  const { tokens, strays } = new TokenTree(root);
  // A bad colour is reported even if the theme does not use it.
  for (const token of tokens) if (isColor(token) && !isGradient(token)) colorOf(token);

  const named = tokens.flatMap((token) => asPaletteToken(token) ?? []);
  const colors = named.filter((token) => isColor(token) || token.type === undefined);
  const malformed = strays.flatMap((stray) => asPaletteToken(stray) ?? []);
  const group = chooseGroup(
    colors.length > 0 ? colors : [...named, ...malformed],
    asked,
    preferred,
  );
  const key = groupKey(group);
  const stray = malformed.find((token) => groupKey(token.group) === key);
  if (stray) fault(subjectOf(stray.path), 'has no $value.');

  const radius = Object.keys(radii).flatMap((name): [string, number][] => {
    const length = readNear(tokens, group, `radius.${name}`, readLength);
    return length === undefined ? [] : [[name, length]];
  });
  const liesInSet = ({ path }: Token): boolean =>
    groupKey(path.slice(0, group.length)) === key &&
    !!findName(valueSets, path[group.length] ?? '');
  const parent = nodeAt(root, [...group, '$extensions', extensionKey, 'parent']);
  return {
    values: {
      palette: paletteOf(named, key, 'normal'),
      moreContrast: paletteOf(named, moreContrastKey(group), 'normal'),
      states: Object.fromEntries(derivedSets.map((set) => [set, paletteOf(named, key, set)])),
      radius: Object.fromEntries(radius),
      fontFamily: readNear(tokens, group, 'font-family', readFontFamily),
      fontWeight: readNear(tokens, group, 'font-weight', readFontWeight),
    },
    parent: typeof parent === 'string' ? parent : undefined,
    unknown: tokens
      .filter((token) => liesInSet(token) && !asPaletteToken(token))
      .map(({ path }) => path.join('.')),
  };
}
