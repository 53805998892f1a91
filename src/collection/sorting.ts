import type { Steps } from '../util/steps.js';
import { textOf } from './item-reader.js';
import type { SortOrder } from './sort-order.js';

/** Undefined stands for any empty value. */
type SortKey = string | number | bigint | undefined;

type Compare = (first: number, second: number) => number;

const keysPerStep = 256;
const comparisonsPerStep = 1024;

function sortKeyOf(value: unknown): SortKey {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number' || typeof value === 'boolean' || value instanceof Date)
    return Number.isNaN(Number(value)) ? undefined : Number(value);
  return textOf(value).trim() || undefined;
}

function collatorFor(language: string): Intl.Collator {
  try {
    return new Intl.Collator(language.replaceAll('_', '-') || undefined, { numeric: true });
  } catch {
    return collatorFor('');
  }
}

/** Numbers come before text, and empty values last whichever way the rest go. */
function comparing(keys: readonly SortKey[], sign: number, collator: Intl.Collator): Compare {
  return (firstIndex, secondIndex) => {
    const first = keys[firstIndex];
    const second = keys[secondIndex];
    if (first === second) return 0;
    if (first === undefined) return 1;
    if (second === undefined) return -1;
    if (typeof first === 'string')
      return sign * (typeof second === 'string' ? collator.compare(first, second) : 1);
    return typeof second === 'string'
      ? -sign
      : sign * (Number(first > second) - Number(first < second));
  };
}

/** A stable sort that can pause, which the platform's cannot. */
function* mergeSort(indexes: Uint32Array, compare: Compare): Steps<Uint32Array> {
  const { length } = indexes;
  let from = indexes;
  let to: Uint32Array = new Uint32Array(length);
  let comparisons = 0;
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      let [left, right, next] = [start, middle, start];
      while (left < middle && right < end) {
        const isInOrder = compare(from[left] as number, from[right] as number) <= 0;
        to[next++] = from[isInOrder ? left++ : right++] as number;
        if (++comparisons % comparisonsPerStep === 0) yield;
      }
      while (left < middle) to[next++] = from[left++] as number;
      while (right < end) to[next++] = from[right++] as number;
    }
    [from, to] = [to, from];
  }
  return from;
}

/** Sorts indexes by the values that `valueAt` gives for them. It may reuse `indexes`. */
export function* sorted(
  indexes: Uint32Array,
  sort: readonly SortOrder[],
  language: string,
  valueAt: (index: number, field: string) => unknown,
): Steps<Uint32Array> {
  const collator = collatorFor(language);
  const compares: Compare[] = [];
  for (const { field, direction } of sort) {
    const keys = new Array<SortKey>((indexes.at(-1) ?? -1) + 1);
    for (let at = 0; at < indexes.length; at++) {
      const index = indexes[at] as number;
      keys[index] = sortKeyOf(valueAt(index, field));
      if (at % keysPerStep === 0) yield;
    }
    compares.push(comparing(keys, direction === 'ascending' ? 1 : -1, collator));
  }
  return yield* mergeSort(
    indexes,
    compares.reduce(
      (earlier, later) => (first, second) => earlier(first, second) || later(first, second),
    ),
  );
}
