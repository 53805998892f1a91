import { IndexSet } from '../../collection/index-set.js';
import { emit } from '../../core/emit.js';
import type { ListContext } from './list-context.js';

interface EventsOwner extends ListContext<{ readonly endThreshold: number }> {
  /** Says, once, that new data is on show and that no more is awaited. */
  readonly takeLoaded: () => boolean;
}

function isSame(first: object, second: object): boolean {
  return (
    first === second ||
    (first instanceof IndexSet && second instanceof IndexSet && first.equals(second))
  );
}

/** Tells the page what has changed in a list since it last did. */
export class ListEvents {
  readonly #list: EventsOwner;
  #current = -1;
  #filled = -1;
  #selection: object = new IndexSet();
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
    if (!isSame(selection.state, this.#selection)) {
      this.#selection = selection.state;
      emit(host, 'u-selection-changed', { count: selection.size });
    }
    if (this.#list.takeLoaded()) emit(host, 'u-loaded', { count: data.items.count });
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
