/**
 * Tells owners when the inner or outer size of their elements changes. Unlike `ResizeWatcher`, it
 * lets the callback resize other observed elements in the same frame, so anchors never lag.
 */
export class SizeObserver<Owner> {
  readonly #owners = new Map<Element, Set<Owner>>();
  readonly #onResize: (elements: Element[]) => void;
  #observers?: Map<ResizeObserverBoxOptions, ResizeObserver>;
  #isPaused = false;

  constructor(onResize: (elements: Element[]) => void) {
    this.#onResize = onResize;
  }

  ownersOf(element: Element): Iterable<Owner> {
    return this.#owners.get(element) ?? [];
  }

  add(element: Element, owner: Owner): void {
    const owners = this.#owners.get(element) ?? new Set();
    if (owners.size === 0 && !this.#isPaused) this.#observe(element);
    this.#owners.set(element, owners.add(owner));
  }

  delete(element: Element, owner: Owner): void {
    const owners = this.#owners.get(element);
    owners?.delete(owner);
    if (owners?.size) return;
    this.#owners.delete(element);
    for (const observer of this.#observers?.values() ?? []) observer.unobserve(element);
  }

  /** Call before resizing from the callback, which the browser would report as an error. */
  pauseForFrame(): void {
    if (this.#isPaused) return;
    this.#isPaused = true;
    for (const observer of this.#observers?.values() ?? []) observer.disconnect();
    requestAnimationFrame(() => {
      this.#isPaused = false;
      for (const element of this.#owners.keys()) this.#observe(element);
    });
  }

  #observe(element: Element): void {
    this.#observers ??= new Map(
      (['content-box', 'border-box'] as const).map((box) => [
        box,
        new ResizeObserver((entries) => this.#onResize(entries.map(({ target }) => target))),
      ]),
    );
    for (const [box, observer] of this.#observers) observer.observe(element, { box });
  }
}
