import { extendGroups } from './extend-groups.js';
import { fault, isRecord } from './faults.js';
import { isMemberName, isOldToken, isToken, nodeAt, pointerPath, type Node } from './nodes.js';

/** A token of a DTCG file, with its aliases followed. */
export interface Token {
  readonly path: readonly string[];
  readonly type: unknown;
  readonly value: unknown;
  /** The path of the token in which the value is written, if this one is an alias. */
  readonly origin?: readonly string[] | undefined;
  /** The path of a token on the way to the value whose colour Tokens Studio modifies. */
  readonly modified?: readonly string[] | undefined;
}

interface Entry extends Token {
  resolved?: Token;
}

export const subjectOf = (path: readonly string[]): string => `the token "${path.join('.')}"`;

function entryFor(node: Node, path: readonly string[], groupType?: unknown): Entry {
  const old = isOldToken(node);
  const value = '$ref' in node ? { $ref: node.$ref } : node[old ? 'value' : '$value'];
  const type = node[old ? 'type' : '$type'] ?? groupType;
  const modified = nodeAt(node, ['$extensions', 'studio.tokens', 'modify']) ? path : undefined;
  return { path, type, value, modified };
}

/** The tokens of a file. It fails, naming the path, at an alias that leads nowhere or in a circle. */
export class TokenTree {
  /** Members that are neither a token nor a group. */
  readonly strays: Token[] = [];

  readonly #root: Node;
  readonly #entries = new Map<string, Entry>();
  /** What pointers have led to that is no token, such as a value in `$extensions`. */
  readonly #otherTargets = new Map<string, Entry>();

  constructor(root: Node) {
    this.#root = extendGroups(root);
    this.#collect(this.#root, [], undefined);
  }

  get tokens(): Token[] {
    return [...this.#entries.values()].map((entry) => this.#resolve(entry, []));
  }

  /** The token that an alias with this name would give. */
  find(name: string): Token | undefined {
    const entry = this.#named(name);
    return entry && this.#resolve(entry, []);
  }

  #collect(node: Node, path: string[], groupType: unknown): void {
    if (path.length > 0 && isToken(node)) {
      this.#entries.set(path.join('.'), entryFor(node, path, groupType));
      return;
    }
    const members = Object.entries(node).filter(([name]) => isMemberName(name));
    const type = node.$type ?? groupType;
    for (const [name, member] of members) {
      if (isRecord(member)) this.#collect(member, [...path, name], type);
      else this.strays.push({ path: [...path, name], type, value: member });
    }
    if (members.length === 0) this.strays.push({ path, type: node.$type, value: undefined });
  }

  /** `chain` holds the tokens whose aliases led here. */
  #resolve(entry: Entry, chain: Entry[]): Token {
    if (entry.resolved) return entry.resolved;
    if (chain.includes(entry)) {
      const circle = [...chain.slice(chain.indexOf(entry)), entry];
      const route = circle.map(({ path }) => path.join('.')).join(' -> ');
      fault(subjectOf((chain[0] ?? entry).path), `is circular: ${route}.`);
    }
    let { type, modified, origin } = entry;
    const missing = (reference: string): never =>
      fault(subjectOf(entry.path), `refers to ${reference}, which is no token.`);
    const follow = (target: Entry | undefined, reference: string, isWhole = false): Token => {
      const token = this.#resolve(target ?? missing(reference), [...chain, entry]);
      modified ??= token.modified;
      if (isWhole) {
        type ??= token.type;
        origin = token.origin ?? token.path;
      }
      return token;
    };
    const aliased = (alias: string, isWhole = false): Token =>
      follow(this.#named(alias.slice(1, -1), entry), alias, isWhole);
    const expand = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(expand);
      const isWhole = value === entry.value;
      if (typeof value === 'string') {
        if (!/^{[^{}]+}$/.test(value.trim())) return expandWithin(value, type, aliased);
        return aliased(value.trim(), isWhole).value;
      }
      if (!isRecord(value)) return value;
      if (typeof value.$ref !== 'string') {
        return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, expand(part)]));
      }
      const [target, rest] = this.#pointedAt(pointerPath(value.$ref));
      const token = follow(target, value.$ref, isWhole && rest.length === 0);
      return nodeAt(token.value, rest) ?? missing(value.$ref);
    };
    if (isRecord(type)) type = expand(type);
    const value = expand(entry.value);
    return (entry.resolved = { path: entry.path, type, value, origin, modified });
  }

  /** What holds the target of a pointer, and the steps that are left to take in its value. */
  #pointedAt(steps: string[]): [Entry | undefined, string[]] {
    const end = steps.includes('$value') ? steps.indexOf('$value') : steps.length;
    const path = steps.slice(0, end);
    const key = path.join('.');
    const node = nodeAt(this.#root, path);
    if (node !== undefined && !this.#entries.has(key) && !this.#otherTargets.has(key)) {
      this.#otherTargets.set(
        key,
        entryFor(isRecord(node) && isToken(node) ? node : { $value: node }, path),
      );
    }
    return [this.#entries.get(key) ?? this.#otherTargets.get(key), steps.slice(end + 1)];
  }

  /** Tokens Studio leaves the set out of an alias, and Style Dictionary 3 adds `.value` to it. */
  #named(name: string, from?: Entry): Entry | undefined {
    const order = nodeAt(this.#root, ['$metadata', 'tokenSetOrder']);
    const sets = Array.isArray(order) ? [from?.path[0], ...(order as string[]).toReversed()] : [];
    const names = [
      name,
      name.replace(/\.\$?value$/, ''),
      ...sets.map((set = '') => `${set}.${name}`),
    ];
    return names.map((each) => this.#entries.get(each)).find(Boolean);
  }
}

/** Follows the aliases inside a colour's text, as in `rgba({blue}, 0.5)`. */
function expandWithin(text: string, type: unknown, aliased: (alias: string) => Token): string {
  return type === 'color'
    ? text.replace(/{[^{}]+}/g, (alias) => String(aliased(alias).value))
    : text;
}
