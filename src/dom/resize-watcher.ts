type Box = 'content-box' | 'border-box';
type OnResize = (entries: ResizeObserverEntry[]) => void;

/** One observer serves every watcher of a box, so that their reads share a layout. */
class SharedObserver {
  readonly #box: Box;
  readonly #listeners = new WeakMap<Element, Set<OnResize>>();
  readonly #observer = new ResizeObserver((entries) => this.#report(entries));

  constructor(box: Box) {
    this.#box = box;
  }

  add(element: Element, listener: OnResize): void {
    const listeners = this.#listeners.get(element) ?? new Set();
    if (listeners.size === 0) this.#observer.observe(element, { box: this.#box });
    this.#listeners.set(element, listeners.add(listener));
  }

  delete(element: Element, listener: OnResize): void {
    const listeners = this.#listeners.get(element);
    if (listeners?.delete(listener) && listeners.size === 0) this.#observer.unobserve(element);
  }

  #report(entries: ResizeObserverEntry[]): void {
    const due = new Map<OnResize, ResizeObserverEntry[]>();
    for (const entry of entries) {
      for (const listener of this.#listeners.get(entry.target) ?? []) {
        const own = due.get(listener) ?? [];
        own.push(entry);
        due.set(listener, own);
      }
    }
    for (const [listener, own] of due) listener(own);
  }
}

const observers: Partial<Record<Box, SharedObserver>> = {};

/** Calls back, once a frame at most, with those of a set of elements that have changed size. */
export class ResizeWatcher {
  readonly #onResize: OnResize;
  readonly #box: Box;
  readonly #elements = new Set<Element>();

  constructor(onResize: OnResize, box: Box = 'content-box') {
    this.#onResize = onResize;
    this.#box = box;
  }

  /** Replaces the set. */
  watch(elements: Iterable<Element> = []): void {
    const next = new Set(elements);
    for (const element of this.#elements) if (!next.has(element)) this.delete(element);
    for (const element of next) this.add(element);
  }

  add(element: Element): void {
    this.#elements.add(element);
    (observers[this.#box] ??= new SharedObserver(this.#box)).add(element, this.#onResize);
  }

  delete(element: Element): void {
    this.#elements.delete(element);
    observers[this.#box]?.delete(element, this.#onResize);
  }
}
