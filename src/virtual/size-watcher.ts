/** Reports which of a changing set of elements have changed size. */
export class SizeWatcher {
  readonly #onResize: (elements: Element[]) => void;
  #observer?: ResizeObserver;
  #watched = new Set<Element>();

  constructor(onResize: (elements: Element[]) => void) {
    this.#onResize = onResize;
  }

  watch(elements: Iterable<Element> = []): void {
    const next = new Set(elements);
    const observer = (this.#observer ??= new ResizeObserver((entries) =>
      this.#onResize(entries.map(({ target }) => target)),
    ));
    for (const element of this.#watched) if (!next.has(element)) observer.unobserve(element);
    for (const element of next) {
      if (!this.#watched.has(element)) observer.observe(element, { box: 'border-box' });
    }
    this.#watched = next;
  }
}
