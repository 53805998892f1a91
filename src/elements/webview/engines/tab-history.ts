import type { HistoryEntry, PageState } from '../engine.js';

/** Browsers keep as many. */
export const maxHistoryLength = 50;

/** The pages that one tab has shown, and the place among them. */
export class TabHistory<Entry extends HistoryEntry> {
  entries: Entry[] = [];
  index = -1;

  get current(): Entry | undefined {
    return this.entries[this.index];
  }

  get state(): Pick<PageState, 'history' | 'historyIndex'> {
    return { history: this.entries, historyIndex: this.index };
  }

  /** Adds an entry after the current one, in place of any that lie ahead. */
  push(entry: Entry): void {
    this.entries = [...this.entries.slice(0, this.index + 1), entry].slice(-maxHistoryLength);
    this.index = this.entries.length - 1;
  }

  /** Goes to a place, and puts an entry there. */
  put(index: number, entry: Entry): void {
    this.index = Math.max(index, 0);
    this.entries[this.index] = entry;
  }

  amend(changes: Partial<Entry>): void {
    if (this.current) this.put(this.index, { ...this.current, ...changes });
  }
}
