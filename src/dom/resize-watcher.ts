type OnResize = (entries: ResizeObserverEntry[]) => void;

/** A `ResizeObserver` that any number of listeners can share. */
export class BoxObserver {
  readonly #box: ResizeObserverBoxOptions;
  readonly #listeners = new WeakMap<Element, Set<OnResize>>();
  #observer?: ResizeObserver;

  constructor(box: ResizeObserverBoxOptions) {
    this.#box = box;
  }

  add(element: Element, listener: OnResize): void {
    this.#observer ??= new ResizeObserver((entries) => this.#report(entries));
    const listeners = this.#listeners.get(element) ?? new Set();
    if (listeners.size === 0) this.#observer.observe(element, { box: this.#box });
    this.#listeners.set(element, listeners.add(listener));
  }

  delete(element: Element, listener: OnResize): void {
    const listeners = this.#listeners.get(element);
    if (listeners?.delete(listener) && listeners.size === 0) this.#observer?.unobserve(element);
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

/** Watchers that share an observer are called in one go, so that their reads share a layout. */
const sharedObserver = new BoxObserver('content-box');

/** Calls back before the paint with those of a set of elements that have changed size. */
export class ResizeWatcher {
  readonly #onResize: OnResize;
  readonly #observer: BoxObserver;
  readonly #elements = new Set<Element>();

  /**
   * @param observer An observer reports an element's starting size only to the first who asks. A
   * watcher that depends on that report, or would take it from others, brings its own.
   */
  constructor(onResize: OnResize, observer = sharedObserver) {
    this.#onResize = onResize;
    this.#observer = observer;
  }

  /** Replaces the set. */
  watch(elements: Iterable<Element> = []): void {
    const next = new Set(elements);
    for (const element of this.#elements) if (!next.has(element)) this.delete(element);
    for (const element of next) this.add(element);
  }

  add(element: Element): void {
    this.#elements.add(element);
    this.#observer.add(element, this.#onResize);
  }

  delete(element: Element): void {
    this.#elements.delete(element);
    this.#observer.delete(element, this.#onResize);
  }
}
