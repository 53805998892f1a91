import { fault, isRecord } from './faults.js';

type Node = Record<string, unknown>;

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

const pointerPath = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

export function nodeAt(root: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (node, step) => (Object.hasOwn(Object(node) as Node, step) ? (node as Node)[step] : undefined),
    root,
  );
}

/** Files from before the format had its dollar signs say `value` and `type`. */
function isOldToken({ value, type }: Node): boolean {
  return value !== undefined && (typeof type === 'string' || !isRecord(value));
}

const isToken = (node: Node): boolean => '$value' in node || '$ref' in node || isOldToken(node);

const isGroup = (node: unknown): node is Node => isRecord(node) && !isToken(node);

/** Two groups as one, in which the second's tokens take the place of the first's. */
export function merged(base: Node, own: Node): Node {
  const members = Object.entries(own).map(([name, member]): [string, unknown] => {
    const inherited = nodeAt(base, [name]);
    return [name, isGroup(inherited) && isGroup(member) ? merged(inherited, member) : member];
  });
  return { ...base, ...Object.fromEntries(members) };
}

/** The tokens of a file. It fails, naming the path, at an alias that leads nowhere or in a circle. */
export class TokenTree {
  /** Members that are neither a token nor a group. */
  readonly strays: Token[] = [];

  readonly #root: Node;
  readonly #entries = new Map<string, Entry>();

  constructor(root: Node) {
    this.#root = root;
    this.#collect(root, [], undefined, []);
  }

  get tokens(): Token[] {
    return [...this.#entries.values()].map((entry) => this.#resolve(entry, []));
  }

  /** `bases` are the groups that those around this one have extended. */
  #collect(node: Node, path: string[], groupType: unknown, bases: unknown[]): void {
    if (path.length > 0 && isToken(node)) {
      const old = !('$value' in node) && isOldToken(node);
      const value = '$ref' in node ? { $ref: node.$ref } : node[old ? 'value' : '$value'];
      const type = node[old ? 'type' : '$type'] ?? groupType;
      const modified = nodeAt(node, ['$extensions', 'studio.tokens', 'modify']) ? path : undefined;
      this.#entries.set(path.join('.'), { path, type, value, modified });
      return;
    }
    const extended = [...bases];
    const group = this.#extend(node, path, extended);
    for (const [name, member] of Object.entries(group)) {
      if (name.startsWith('$') && name !== '$root') continue;
      const type = group.$type ?? groupType;
      if (isRecord(member)) this.#collect(member, [...path, name], type, extended);
      else this.strays.push({ path: [...path, name], type, value: member });
    }
    if (Object.keys(group).every((name) => name.startsWith('$') && name !== '$root')) {
      this.strays.push({ path, type: group.$type, value: undefined });
    }
  }

  #extend(group: Node, path: string[], bases: unknown[]): Node {
    const { $extends: target, ...own } = group;
    if (typeof target !== 'string') return group;
    const steps = target.startsWith('#') ? pointerPath(target) : target.slice(1, -1).split('.');
    const base = nodeAt(this.#root, steps);
    const subject = `the group "${path.join('.')}"`;
    if (!isGroup(base)) fault(subject, `extends ${target}, which is no group.`);
    if (bases.includes(base)) fault(subject, `is circular: it extends ${target}.`);
    bases.push(base);
    return merged(this.#extend(base, path, bases), own);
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
    const follow = (target: Entry | undefined, reference: string): Token => {
      if (!target) fault(subjectOf(entry.path), `refers to ${reference}, which is no token.`);
      const token = this.#resolve(target, [...chain, entry]);
      modified ??= token.modified;
      return token;
    };
    const aliased = (alias: string): Token => follow(this.#named(alias.slice(1, -1), entry), alias);
    const expand = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(expand);
      if (typeof value === 'string') {
        if (!/^{[^{}]+}$/.test(value.trim())) return expandWithin(value, type, aliased);
        const target = aliased(value.trim());
        if (value === entry.value) {
          type ??= target.type;
          origin = target.origin ?? target.path;
        }
        return target.value;
      }
      if (!isRecord(value)) return value;
      if (typeof value.$ref !== 'string') {
        return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, expand(part)]));
      }
      const steps = pointerPath(value.$ref);
      const end = steps.includes('$value') ? steps.indexOf('$value') : steps.length;
      const target = follow(this.#entries.get(steps.slice(0, end).join('.')), value.$ref);
      return nodeAt(target.value, steps.slice(end + 1));
    };
    const value = expand(entry.value);
    return (entry.resolved = { path: entry.path, type, value, origin, modified });
  }

  /** Tokens Studio leaves the set out of an alias, and Style Dictionary 3 adds `.value` to it. */
  #named(name: string, from: Entry): Entry | undefined {
    const order = nodeAt(this.#root, ['$metadata', 'tokenSetOrder']);
    const sets = Array.isArray(order) ? [from.path[0], ...(order as string[]).toReversed()] : [];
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
