import type { Edit } from './edit.js';

/** Inserts that follow on from each other are one step, if they are both typed or both by script. */
export type EditKind = 'typed' | 'scripted' | 'single';

function continues(last: Edit, next: Edit): boolean {
  const isInsert = last.inserted !== '' && next.removed === '';
  const isAdjacent = next.at === last.at + last.inserted.length;
  return isInsert && isAdjacent && !`${last.inserted}${next.inserted}`.includes('\n');
}

/** The edits that can be undone and redone. */
export class EditHistory {
  #done: Edit[] = [];
  #undone: Edit[] = [];
  #lastKind: EditKind = 'single';

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  record(edit: Edit, kind: EditKind): void {
    const last = this.#done.at(-1);
    if (last && kind !== 'single' && kind === this.#lastKind && continues(last, edit)) {
      this.#done.splice(-1, 1, { ...last, inserted: last.inserted + edit.inserted });
    } else {
      this.#done.push(edit);
    }
    this.#undone = [];
    this.#lastKind = kind;
  }

  /** Gives the edit that takes the last step back. */
  undo(): Edit | undefined {
    const edit = this.#move(this.#done, this.#undone);
    return edit && { at: edit.at, removed: edit.inserted, inserted: edit.removed };
  }

  redo(): Edit | undefined {
    return this.#move(this.#undone, this.#done);
  }

  clear(): void {
    this.#done = [];
    this.#undone = [];
  }

  #move(from: Edit[], to: Edit[]): Edit | undefined {
    const edit = from.pop();
    if (edit) to.push(edit);
    this.#lastKind = 'single';
    return edit;
  }
}
