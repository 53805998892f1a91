type Box = 'content-box' | 'border-box';
type OnResize = (entries: ResizeObserverEntry[]) => void;
type Listeners = WeakMap<Element, Set<OnResize>>;

/** One observer serves every watcher of a box, so that their reads share a layout. */
class SharedObserver {
  readonly #box: Box;
  readonly #listeners: Listeners = new WeakMap();
  readonly #observer = new ResizeObserver((entries) => this.#report(entries, this.#listeners));
  // An observer reports a starting size only once, so later listeners get theirs from a second one.
  readonly #late: Listeners = new WeakMap();
  readonly #lateObserver = new ResizeObserver((entries) => this.#report(entries, this.#late));

  constructor(box: Box) {
    this.#box = box;
  }

  add(element: Element, listener: OnResize): void {
    const listeners = this.#listeners.get(element) ?? new Set();
    if (listeners.has(listener)) return;
    const isLate = listeners.size > 0;
    (isLate ? this.#lateObserver : this.#observer).observe(element, { box: this.#box });
    if (isLate) this.#late.set(element, new Set(this.#late.get(element)).add(listener));
    this.#listeners.set(element, listeners.add(listener));
  }

  delete(element: Element, listener: OnResize): void {
    const [listeners, late] = [this.#listeners.get(element), this.#late.get(element)];
    if (listeners?.delete(listener) && listeners.size === 0) this.#observer.unobserve(element);
    if (late?.delete(listener) && late.size === 0) this.#lateObserver.unobserve(element);
  }

  #report(entries: ResizeObserverEntry[], listeners: Listeners): void {
    const due = new Map<OnResize, ResizeObserverEntry[]>();
    for (const entry of entries) {
      for (const listener of listeners.get(entry.target) ?? []) {
        const own = due.get(listener) ?? [];
        own.push(entry);
        due.set(listener, own);
      }
      if (this.#late.delete(entry.target)) this.#lateObserver.unobserve(entry.target);
    }
    for (const [listener, own] of due) listener(own);
  }
}

const observers: Partial<Record<Box, SharedObserver>> = {};

/** Calls back before the paint with those of a set of elements that are new to it or have changed size. */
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
