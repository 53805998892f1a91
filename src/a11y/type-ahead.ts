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

  /** Whether a key is part of a search. A space is so only once one has begun. */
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
    const find = (matches: (label: string) => boolean, from: number): number | undefined =>
      labels
        .map((_, step) => (from + step) % labels.length)
        .find((index) => matches(withoutCaseOrAccents(labels[index]?.trim() ?? '')));
    const from = isNew ? current + 1 : Math.max(0, current);
    const isNumber = /^\d+$/.test(typed);
    const repeats = typed.replaceAll(letter, '') === '';
    return (
      (isNumber ? find((label) => parseFloat(label) === Number(typed), from) : undefined) ??
      (isNumber || !repeats ? find((label) => label.startsWith(typed), from) : undefined) ??
      (repeats ? find((label) => label.startsWith(letter), current + 1) : undefined) ??
      -1
    );
  }

  reset(): void {
    this.#time = -Infinity;
  }
}
