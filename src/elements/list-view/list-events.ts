import { IndexSet } from '../../collection/index-set.js';
import { emit } from '../../core/emit.js';
import type { ListContext } from './list-context.js';

type EventsOwner = ListContext<{ readonly endThreshold: number }>;

/** Tells the page what has changed in a list since it last did. */
export class ListEvents {
  readonly #list: EventsOwner;
  #current = -1;
  #filled = -1;
  #selection = new IndexSet();
  /** The count for which the end was reported, while it stays in reach. */
  #reachedCount?: number;

  constructor(list: EventsOwner) {
    this.#list = list;
  }

  reportChanges(): void {
    const { host, data } = this.#list;
    const { current, filled, selection } = data;
    if (current.first !== this.#current) {
      this.#current = current.first;
      emit(host, 'u-current-changed', data.describe(current.first));
    }
    if (filled.first !== this.#filled) {
      this.#filled = filled.first;
      emit(host, 'u-expanded-changed', data.describe(filled.first));
    }
    if (!selection.indexes.equals(this.#selection)) {
      this.#selection = selection.indexes;
      emit(host, 'u-selection-changed', { count: selection.indexes.size });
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
