import { hasModifier } from './list-keys.js';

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

  /** Gives the index that the key leads to, or -1. One letter, repeated, steps through its items. */
  search({ key, timeStamp }: KeyboardEvent, labels: readonly string[], current: number): number {
    const letter = withoutCaseOrAccents(key);
    const isNew = timeStamp - this.#time >= pause;
    this.#typed = isNew ? letter : this.#typed + letter;
    this.#time = timeStamp;

    const find = (prefix: string, from: number): number | undefined =>
      labels
        .map((_, step) => (from + step) % labels.length)
        .find((index) => withoutCaseOrAccents(labels[index]?.trim() ?? '').startsWith(prefix));
    const repeats = this.#typed.replaceAll(letter, '') === '';
    return (repeats ? find(letter, current + 1) : find(this.#typed, Math.max(0, current))) ?? -1;
  }

  reset(): void {
    this.#time = -Infinity;
  }
}
