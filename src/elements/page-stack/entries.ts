/** A page on a stack. */
export interface Entry {
  readonly page: HTMLElement;
  /** The column that it would have, if there were room for any number. */
  readonly level: number;
  /** Whether the stack put the page among its children, and so takes it out again. */
  readonly isOwned: boolean;
}

export function columnOf({ level }: Entry, columns: number): number {
  return Math.min(level, columns - 1);
}

/** Shifts the levels to start from 0 again, for when the root has been removed. */
export function rebased(entries: readonly Entry[]): readonly Entry[] {
  const base = entries[0]?.level ?? 0;
  return base === 0 ? entries : entries.map((entry) => ({ ...entry, level: entry.level - base }));
}

/** The last entry of each column. */
export function shownEntries(entries: readonly Entry[], columns: number): Entry[] {
  return [...new Map(entries.map((entry) => [columnOf(entry, columns), entry])).values()];
}

export function coversAnother(entries: readonly Entry[], index: number, columns: number): boolean {
  const [below, entry] = [entries[index - 1], entries[index]];
  return !!below && !!entry && columnOf(below, columns) === columnOf(entry, columns);
}
