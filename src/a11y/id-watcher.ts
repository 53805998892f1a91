import { isElement } from '../dom/flat-tree.js';

/** An `id`, or the `for` of a label, with its value. */
export type IdUse = readonly [attribute: 'id' | 'for', id: string];

type Listeners = Map<string, Set<() => void>>;

const watches = new WeakMap<Node, { observer: MutationObserver; listeners: Listeners }>();

const keyOf = (attribute: string | null, id: string | null): string => `${attribute} ${id}`;

function keysIn(record: MutationRecord): string[] {
  const { attributeName: name, oldValue, target, addedNodes, removedNodes } = record;
  if (name) return [keyOf(name, oldValue), keyOf(name, (target as Element).getAttribute(name))];
  return [...addedNodes, ...removedNodes]
    .filter(isElement)
    .flatMap((element) => [element, ...element.querySelectorAll('[id], [for]')])
    .flatMap((element) => ['id', 'for'].map((each) => keyOf(each, element.getAttribute(each))));
}

function startWatch(root: Node): Listeners {
  const listeners: Listeners = new Map();
  const observer = new MutationObserver((records) => {
    const due = records.flatMap(keysIn).flatMap((key) => [...(listeners.get(key) ?? [])]);
    for (const listener of new Set(due)) listener();
  });
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ['id', 'for'],
    attributeOldValue: true,
  });
  watches.set(root, { observer, listeners });
  return listeners;
}

/** Calls back when an element with one of a set of ids comes or goes. One observer serves a whole tree. */
export class IdWatcher {
  readonly #callback: () => void;
  #root?: Node;
  #keys: string[] = [];

  constructor(callback: () => void) {
    this.#callback = callback;
  }

  /** Replaces the set. With no arguments, it stops. */
  watch(root?: Node, uses: readonly IdUse[] = []): void {
    const keys = uses.map((use) => keyOf(...use));
    if (root === this.#root && keys.join() === this.#keys.join()) return;
    this.#stop();
    [this.#root, this.#keys] = [root, keys];
    if (!root || keys.length === 0) return;
    const listeners = watches.get(root)?.listeners ?? startWatch(root);
    for (const key of keys)
      listeners.set(key, (listeners.get(key) ?? new Set()).add(this.#callback));
  }

  #stop(): void {
    const root = this.#root;
    const watch = root && watches.get(root);
    if (!watch) return;
    for (const key of this.#keys) {
      const others = watch.listeners.get(key);
      others?.delete(this.#callback);
      if (!others?.size) watch.listeners.delete(key);
    }
    if (watch.listeners.size > 0) return;
    watch.observer.disconnect();
    watches.delete(root);
  }
}
