import { hasModifier } from '../dom/keys.js';

/** A key this many milliseconds after the last begins a new search. */
const pause = 800;

export function withoutCaseOrAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Finds an item of a list from the first letters of its label. */
export class TypeAhead {
  #typed = '';
  #time = -Infinity;

  /** Whether a key is part of a search. A space is, but only once a search has begun. */
  takes(event: KeyboardEvent): boolean {
    const { key, timeStamp } = event;
    if (hasModifier(event) || !/^.$/u.test(key)) return false;
    return key !== ' ' || timeStamp - this.#time < pause;
  }

  /**
   * Gives the index that the key leads to, or -1. One letter, repeated, steps through its items.
   * Digits go to the item with that number first, so `22` and `05` are found.
   */
  search({ key, timeStamp }: KeyboardEvent, labels: readonly string[], current: number): number {
    const letter = withoutCaseOrAccents(key);
    const isNew = timeStamp - this.#time >= pause;
    this.#typed = isNew ? letter : this.#typed + letter;
    this.#time = timeStamp;

    const typed = this.#typed;
    const isNumber = /^\d+$/.test(typed);
    const isOneLetter = typed.replaceAll(letter, '') === '';
    // A search that goes on may still match the current item.
    const start = isNew ? current + 1 : Math.max(0, current);
    const findFrom = (from: number, matches: (label: string) => boolean): number | undefined =>
      labels
        .map((_, step) => (from + step) % labels.length)
        .find((index) => matches(withoutCaseOrAccents(labels[index]?.trim() ?? '')));

    let found: number | undefined;
    if (isNumber) found = findFrom(start, (label) => parseFloat(label) === Number(typed));
    if (isNumber || !isOneLetter) found ??= findFrom(start, (label) => label.startsWith(typed));
    if (isOneLetter) found ??= findFrom(current + 1, (label) => label.startsWith(letter));
    return found ?? -1;
  }

  reset(): void {
    this.#time = -Infinity;
  }
}
