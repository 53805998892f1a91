// The JSON of a DTCG file: which of its objects are tokens, and how one refers to another.
import { isRecord } from './faults.js';

export type Node = Record<string, unknown>;

export function nodeAt(root: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (node, step) => (Object.hasOwn(Object(node) as Node, step) ? (node as Node)[step] : undefined),
    root,
  );
}

/** Files from before the format had its dollar signs say `value` and `type`. */
export function isOldToken(node: Node): boolean {
  const { value, type } = node;
  if ('$value' in node || value === undefined) return false;
  return typeof type === 'string' || !isRecord(value);
}

export const isToken = (node: Node): boolean =>
  '$value' in node || '$ref' in node || isOldToken(node);

export const isGroup = (node: unknown): node is Node => isRecord(node) && !isToken(node);

/** Whether a key of a group names a token or a group, and not a property such as `$type`. */
export const isMemberName = (name: string): boolean => !name.startsWith('$') || name === '$root';

/** Two groups as one, in which the second's tokens take the place of the first's. */
export function merged(base: Node, own: Node): Node {
  const members = Object.entries(own).map(([name, member]): [string, unknown] => {
    const inherited = nodeAt(base, [name]);
    return [name, isGroup(inherited) && isGroup(member) ? merged(inherited, member) : member];
  });
  return { ...base, ...Object.fromEntries(members) };
}

function percentDecoded(step: string): string {
  try {
    return decodeURIComponent(step);
  } catch {
    // People write a name such as "black 50%" as it is.
    return step;
  }
}

/** The steps of a JSON pointer, `#/a/b`. */
export function pointerPath(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => percentDecoded(step).replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The steps of `#/a/b`, `{a.b}` or `a.b`. */
export function referencePath(reference: string): string[] {
  const text = reference.trim();
  const pointer = /^[^{]*?(#\/.*)/.exec(text)?.[1];
  return pointer ? pointerPath(pointer) : text.replace(/^{(.*)}$/, '$1').split('.');
}
