import { BoxObserver, ResizeWatcher } from '../../../dom/resize-watcher.js';

/** Records which owners depend on the size of each element, and reports when one is resized. */
export class SizeDependencies<Owner> {
  readonly #owners = new Map<Element, Set<Owner>>();
  readonly #watchers: ResizeWatcher[];
  #isPaused = false;

  constructor(onResize: (elements: Element[]) => void) {
    const report = (entries: ResizeObserverEntry[]): void =>
      onResize(entries.map(({ target }) => target));
    // A scrollbar changes only the inner size, and padding may change only the outer one.
    this.#watchers = (['content-box', 'border-box'] as const).map(
      (box) => new ResizeWatcher(report, new BoxObserver(box)),
    );
  }

  ownersOf(element: Element): Iterable<Owner> {
    return this.#owners.get(element) ?? [];
  }

  add(element: Element, owner: Owner): void {
    this.#owners.set(element, (this.#owners.get(element) ?? new Set<Owner>()).add(owner));
    if (!this.#isPaused) for (const watcher of this.#watchers) watcher.add(element);
  }

  delete(element: Element, owner: Owner): void {
    const owners = this.#owners.get(element);
    owners?.delete(owner);
    if (owners?.size) return;
    this.#owners.delete(element);
    for (const watcher of this.#watchers) watcher.delete(element);
  }

  /**
   * Lets the callback resize watched elements in the same frame, so that anchors never lag.
   * Without the pause, the browser would report that as a loop error.
   */
  pauseForFrame(): void {
    if (this.#isPaused) return;
    this.#isPaused = true;
    for (const watcher of this.#watchers) watcher.watch();
    requestAnimationFrame(() => {
      this.#isPaused = false;
      for (const watcher of this.#watchers) watcher.watch(this.#owners.keys());
    });
  }
}
