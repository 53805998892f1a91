import { fieldOf } from '../../collection/item-reader.js';
import type { Column } from './columns.js';
import type { Editor } from './editors.js';

/** An edit belongs to an item and not to a row, and so outlasts whatever happens to the rows. */
export interface Draft {
  key: unknown;
  item: unknown;
  /** What the key has its meaning from. */
  readonly source: unknown;
  readonly column: Column;
  oldValue: unknown;
  readonly editor: Editor;
  /** Set while the application is saving it. */
  saving?: { readonly value: unknown };
  /** Holds its control once it has no cell on show. */
  parking?: HTMLElement;
  hadFocus?: boolean;
}

/** The edits that are open or being saved. A cell may be edited again before its last edit is saved. */
export class Drafts implements Iterable<Draft> {
  /** The oldest come first. */
  #all: Draft[] = [];

  [Symbol.iterator](): Iterator<Draft> {
    return this.#all[Symbol.iterator]();
  }

  has(draft: Draft): boolean {
    return this.#all.includes(draft);
  }

  add(draft: Draft): void {
    this.#all = [...this.#all, draft];
  }

  remove(draft: Draft): void {
    this.#all = this.#all.filter((each) => each !== draft);
    draft.parking?.remove();
  }

  of(key: unknown, { id }: Column): Draft[] {
    return this.#all.filter((draft) => draft.column.id === id && Object.is(draft.key, key));
  }

  /** Writes a value that has been saved, which outdates the cell's earlier edits. Says whether it could. */
  write(draft: Draft, value: unknown): boolean {
    const ofCell = this.of(draft.key, draft.column);
    for (const earlier of ofCell.slice(0, ofCell.indexOf(draft))) this.remove(earlier);
    const path = draft.column.element.field;
    const dot = path.lastIndexOf('.');
    const owner = dot < 0 ? draft.item : fieldOf(draft.item, path.slice(0, dot));
    return Object(owner) === owner && Reflect.set(owner as object, path.slice(dot + 1), value);
  }

  /** Takes back an edit that was not saved. Gives the one that is open now, unless a later one is being saved. */
  takeBack(draft: Draft): Draft | undefined {
    const ofCell = this.of(draft.key, draft.column);
    const later = ofCell[ofCell.indexOf(draft) + 1];
    draft.saving = undefined;
    if (!later) return draft;
    later.oldValue = draft.oldValue;
    this.remove(draft);
    return later.saving ? undefined : later;
  }
}
