import '../../collection/item-events.js';
import { IndexSet } from '../../collection/index-set.js';
import { emit } from '../../core/emit.js';
import type { RowRange } from '../../virtual/line-window.js';
import type { ListCore } from './list-core.js';

/** A row and its item. For plain children, the item is the child. */
export interface RowDetail {
  readonly index: number;
  readonly item: unknown;
}

/** Tells the page what has changed in a list since it last did. */
export class ListEvents {
  readonly #list: ListCore;
  #current = -1;
  #filled = -1;
  #selection = new IndexSet();
  /** The count for which the end was reported, while it stays in reach. */
  #reachedCount?: number;

  constructor(list: ListCore) {
    this.#list = list;
  }

  reportChanges(): void {
    const list = this.#list;
    const { current, filled, selection } = list.data;
    if (current.first !== this.#current) {
      this.#current = current.first;
      emit(list.host, 'u-current-changed', list.describe(current.first));
    }
    if (filled.first !== this.#filled) {
      this.#filled = filled.first;
      emit(list.host, 'u-expanded-changed', list.describe(filled.first));
    }
    if (!selection.indexes.equals(this.#selection)) {
      this.#selection = selection.indexes;
      emit(list.host, 'u-selection-changed', { count: selection.indexes.size });
    }
  }

  reportEnd(): void {
    const { host, layout } = this.#list;
    const { sizes, view } = layout;
    const { count } = sizes;
    if (view.size === 0) return;
    const threshold = sizes.offsetOf(Math.max(0, count - 1 - host.endThreshold));
    const before = this.#reachedCount;
    this.#reachedCount = count > 0 && view.start + view.size > threshold ? count : undefined;
    if (this.#reachedCount && before !== count) emit(host, 'u-end-reached', { count });
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-range-changed': CustomEvent<RowRange>;
    'u-activated': CustomEvent<RowDetail>;
    'u-expanded-changed': CustomEvent<RowDetail>;
    'u-selection-changed': CustomEvent<{ count: number }>;
    'u-end-reached': CustomEvent<{ count: number }>;
  }
}
