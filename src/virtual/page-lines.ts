import type { Items } from '../collection/items.js';
import { emit } from '../core/emit.js';
import { contentChildrenOf } from '../layout/takes-room.js';
import { sameRange, type RowRange } from './line-window.js';
import type { Row, RowSource } from './line.js';

export function childRowsOf(list: Element): HTMLElement[] {
  return contentChildrenOf(list).filter(({ hidden }) => !hidden);
}

/** The rows that the page owns: plain children, or those that a framework renders for a range. */
export class PageRows implements RowSource {
  readonly isVirtual: boolean;
  readonly awayRows: readonly Row[] = [];
  rows: Row[] = [];

  readonly #host: HTMLElement;
  readonly #items: () => Items;
  #asked?: RowRange;

  constructor(host: HTMLElement, items: () => Items, isVirtual: boolean) {
    this.#host = host;
    this.#items = items;
    this.isVirtual = isVirtual;
  }

  show(range: RowRange): void {
    if (this.isVirtual && !(this.#asked && sameRange(range, this.#asked))) {
      this.#asked = range;
      emit(this.#host, 'u-range-changed', range);
    }
    const items = this.#items();
    const known = new Map(this.rows.map((row) => [row.box, row]));
    const boxes = childRowsOf(this.#host);
    // A framework that renders later says with `data-index` which range its rows still show.
    const stated = this.isVirtual ? parseInt(boxes[0]?.dataset.index ?? '') : NaN;
    const start = stated >= 0 ? stated : range.start;

    this.rows = boxes.slice(0, Math.max(0, items.count - start)).map((box, at) => {
      const index = start + at;
      const row = known.get(box) ?? { box, index, key: undefined, isMeasured: false };
      row.isMeasured &&= row.index === index;
      return Object.assign(row, { index, key: items.keyAt(index) });
    });
  }

  renumber(): void {
    // The page's rows say for themselves where they are.
  }

  release(): void {
    this.rows = [];
  }
}
