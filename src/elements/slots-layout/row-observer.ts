import type { Row } from './slots-row.js';

/** Reports rows whose boxes have changed size. One observer serves them all. */
export class RowObserver {
  readonly #onResize: (row: Row) => void;
  readonly #rowsByBox = new WeakMap<Element, Row>();
  readonly #reportedBoxes = new WeakSet<Element>();
  #observer?: ResizeObserver;

  constructor(onResize: (row: Row) => void) {
    this.#onResize = onResize;
  }

  observe(row: Row, box: Element): void {
    if (this.#rowsByBox.has(box)) return;
    this.#rowsByBox.set(box, row);
    (this.#observer ??= new ResizeObserver((entries) => this.#report(entries))).observe(box);
  }

  unobserve({ layout, main }: Row): void {
    for (const box of [layout, main]) {
      this.#reportedBoxes.delete(box);
      if (this.#rowsByBox.delete(box)) this.#observer?.unobserve(box);
    }
  }

  #report(entries: ResizeObserverEntry[]): void {
    const resized = entries.filter((entry) => this.#isNews(entry));
    if (resized.length === 0) return;
    // Changing a row's height from here would be a loop error for anyone who observes an ancestor.
    setTimeout(() => {
      for (const { target } of resized) {
        const row = this.#rowsByBox.get(target);
        if (row) this.#onResize(row);
      }
    });
  }

  /** Every box is reported once at the start, which is news only if its height is. */
  #isNews({ target, contentRect }: ResizeObserverEntry): boolean {
    if (this.#reportedBoxes.has(target)) return true;
    this.#reportedBoxes.add(target);
    const row = this.#rowsByBox.get(target);
    const known = target === row?.main ? row.heights?.main : row?.heights?.tallestSlot;
    return known === undefined
      ? contentRect.width > 0
      : Math.abs(known - contentRect.height) > 0.01;
  }
}
