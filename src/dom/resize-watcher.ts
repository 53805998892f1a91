const callbacks = new WeakMap<Element, Set<() => void>>();
let observer: ResizeObserver | undefined;

function report(entries: ResizeObserverEntry[]): void {
  const due = new Set(entries.flatMap(({ target }) => [...(callbacks.get(target) ?? [])]));
  for (const callback of due) callback();
}

/** Calls back, once a frame at most, when any of a set of elements changes size. */
export class ResizeWatcher {
  readonly #callback: () => void;
  #elements = new Set<Element>();

  constructor(callback: () => void) {
    this.#callback = callback;
  }

  /** Replaces the set. One observer serves every watcher, so that their reads share a layout. */
  watch(elements: Iterable<Element> = []): void {
    const next = new Set(elements);
    for (const element of this.#elements) {
      if (next.has(element)) continue;
      const others = callbacks.get(element);
      others?.delete(this.#callback);
      if (!others?.size) observer?.unobserve(element);
    }
    for (const element of next) {
      const all = callbacks.get(element) ?? new Set();
      if (all.size === 0) (observer ??= new ResizeObserver(report)).observe(element);
      callbacks.set(element, all.add(this.#callback));
    }
    this.#elements = next;
  }
}
