import { fault, isRecord } from './faults.js';
import { isGroup, isMemberName, merged, nodeAt, referencePath, type Node } from './nodes.js';

type Path = readonly string[];

/** A circle of groups need not come back to the same path, so it shows by its length. */
const longestChain = 100;

const overlaid = (base: unknown, own: unknown): unknown =>
  isGroup(base) && isGroup(own) ? merged(base, own) : (own ?? base);

/** Works out what groups inherit. A group may extend one that is itself only inherited. */
class Inheritance {
  readonly #root: Node;
  readonly #known = new Map<string, unknown>();
  /** The groups whose bases are being looked up. */
  readonly #chain: string[] = [];

  constructor(root: Node) {
    this.#root = root;
  }

  /** What lies at a path: whatever is written there, over what the groups around it inherit. */
  at(path: Path): unknown {
    const key = JSON.stringify(path);
    if (!this.#known.has(key)) {
      const inherited = path.map((_, depth) =>
        this.#fromBase(path.slice(0, depth), path.slice(depth)),
      );
      this.#known.set(key, [...inherited, this.#written(path)].reduce(overlaid));
    }
    return this.#known.get(key);
  }

  /** What is written at a path, with the bases of the groups in it. */
  #written(path: Path): unknown {
    const node = nodeAt(this.#root, path);
    const reference = this.#referenceIn(node);
    if (!isRecord(node) || (!reference && path.length > 0 && !isGroup(node))) return node;
    const base = reference ? this.#fromBase(path, []) : {};
    if (!isGroup(base)) {
      fault(`the group "${path.join('.')}"`, `extends ${reference ?? ''}, which is no group.`);
    }
    const members = Object.entries(node)
      .filter(([name]) => name !== '$extends' && name !== '$ref')
      .map(([name, member]) => [
        name,
        isMemberName(name) ? this.#written([...path, name]) : member,
      ]);
    const type = reference ? this.#typeAround(referencePath(reference)) : undefined;
    return merged(type ? { $type: type, ...base } : base, Object.fromEntries(members) as Node);
  }

  /** What lies at `rest` in the base of a group, if that has one. */
  #fromBase(group: Path, rest: Path): unknown {
    const reference = this.#referenceIn(nodeAt(this.#root, group));
    if (!reference) return undefined;
    const chain = this.#chain;
    if (chain.push(`the group "${group.join('.')}"`) > longestChain) {
      const repeated = chain.find((each, index) => chain.indexOf(each) < index);
      fault(repeated ?? 'tokens', 'is circular: it extends a group that depends on it.');
    }
    const found = this.at([...referencePath(reference), ...rest]);
    chain.pop();
    return found;
  }

  /** The format lets a group say `$ref` for `$extends`, but a token says it too. */
  #referenceIn(node: unknown): string | undefined {
    if (!isRecord(node) || '$value' in node) return undefined;
    const { $extends, $ref } = node;
    const extended = nodeAt($extends, ['$ref']) ?? $extends;
    if (typeof extended === 'string') return extended;
    if (typeof $ref !== 'string') return undefined;
    const path = referencePath($ref);
    const target = path.every(isMemberName) && nodeAt(this.#root, path);
    return isGroup(target) && Object.values(target).some(isRecord) ? $ref : undefined;
  }

  /** The type that the groups around a path give to its tokens. */
  #typeAround(path: Path): unknown {
    const types = path.map((_, depth) => nodeAt(this.#root, [...path.slice(0, depth), '$type']));
    return types.findLast(Boolean);
  }
}

/** A file in which each group holds what it inherits through `$extends`. */
export function extendGroups(root: Node): Node {
  return new Inheritance(root).at([]) as Node;
}
