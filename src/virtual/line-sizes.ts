import { firstWhere } from '../util/first-where.js';

/** Sizes are kept for this many lines around the view, so that memory does not grow with use. */
const rememberedLines = 4000;

/** An estimate that is out by this share is replaced, even though that changes every offset. */
const worstEstimate = 0.25;

/** Where the line of each item starts. `offsetOf(count)` is the end of the last. */
export interface Sizes {
  readonly count: number;
  readonly total: number;
  /** How many items share a line. */
  readonly perLine: number;
  offsetOf(index: number): number;
  sizeOf(index: number): number;
  /** The first item of the line that covers an offset, or of the nearest one. */
  indexAt(offset: number): number;
  renumber(count: number, shift: number): void;
  /** Lines whose sizes are not known beforehand have these. */
  set?(index: number, size: number): void;
  clear?(): void;
  review?(start: number, end: number): void;
}

/** Where each line starts: measured for the lines that were seen, estimated for the rest. */
export class LineSizes implements Sizes {
  readonly perLine = 1;
  count = 0;

  #estimate = 56;
  /** The measured lines, in order. */
  #indexes: number[] = [];
  #sizes: number[] = [];
  /** `#sums[n]` is the sum of the first `n` sizes. It is cut short at a change, and regrown. */
  #sums = [0];

  get total(): number {
    return this.offsetOf(this.count);
  }

  offsetOf(index: number): number {
    const measured = this.#measuredBefore(index);
    return this.#sumOfFirst(measured) + (index - measured) * this.#estimate;
  }

  sizeOf(index: number): number {
    const at = this.#measuredBefore(index);
    return (this.#indexes[at] === index ? this.#sizes[at] : undefined) ?? this.#estimate;
  }

  /** The line that covers an offset, or the nearest one. */
  indexAt(offset: number): number {
    return firstWhere(Math.max(0, this.count - 1), (index) => this.offsetOf(index + 1) > offset);
  }

  set(index: number, size: number): void {
    const at = this.#measuredBefore(index);
    const known = this.#indexes[at] === index ? 1 : 0;
    if (known && this.#sizes[at] === size) return;
    this.#indexes.splice(at, known, index);
    this.#sizes.splice(at, known, size);
    this.#sums.length = Math.min(this.#sums.length, at + 1);
  }

  /** Takes a new count, in which the lines that were measured have moved by `shift`. */
  renumber(count: number, shift: number): void {
    this.count = count;
    this.#indexes = this.#indexes.map((index) => index + shift);
    this.#keep(this.#measuredBefore(0), this.#measuredBefore(count));
  }

  clear(): void {
    this.#keep(0, 0);
  }

  /** Improves the estimate, and forgets lines far from the rendered ones, `start` to `end`. */
  review(start: number, end: number): void {
    const [first, last] = [this.#measuredBefore(start), this.#measuredBefore(end)];
    const mean = this.#sumOfFirst(this.#sizes.length) / this.#sizes.length;
    const movesNothing = first === start;
    if (mean >= 1 && (movesNothing || Math.abs(mean / this.#estimate - 1) > worstEstimate)) {
      this.#estimate = mean;
    }
    if (this.#sizes.length - (last - first) > rememberedLines) {
      this.#keep(Math.max(0, first - rememberedLines / 4), last + rememberedLines / 4);
    }
  }

  #keep(from: number, to: number): void {
    this.#indexes = this.#indexes.slice(from, to);
    this.#sizes = this.#sizes.slice(from, to);
    this.#sums = [0];
  }

  #measuredBefore(index: number): number {
    return firstWhere(this.#indexes.length, (at) => (this.#indexes[at] ?? Infinity) >= index);
  }

  #sumOfFirst(count: number): number {
    const sums = this.#sums;
    for (let at = sums.length - 1; at < count; at++) {
      sums.push((sums[at] ?? 0) + (this.#sizes[at] ?? 0));
    }
    return sums[count] ?? 0;
  }
}
