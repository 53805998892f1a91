import type { PropertyType } from '../core/property-types.js';
import { firstWhere } from '../util/first-where.js';
import { splitList } from '../util/split-list.js';

/** The indexes from `start` up to, but not including, `end`. */
export interface IndexRange {
  readonly start: number;
  readonly end: number;
}

/** A set of indexes that does not change. It is kept as ranges, so that "all" costs nothing. */
export class IndexSet implements Iterable<number> {
  /** In order, and with gaps between them. */
  readonly ranges: readonly IndexRange[];

  /** @param ranges In any order. They may overlap. */
  constructor(ranges: readonly IndexRange[] = []) {
    const merged: IndexRange[] = [];
    for (const range of ranges.toSorted((first, second) => first.start - second.start)) {
      const last = merged.at(-1);
      if (range.start >= range.end) continue;
      if (!last || range.start > last.end) merged.push(range);
      else merged[merged.length - 1] = { start: last.start, end: Math.max(last.end, range.end) };
    }
    this.ranges = merged;
  }

  static of(indexes: Iterable<number>): IndexSet {
    const ranges: { start: number; end: number }[] = [];
    for (const index of indexes) {
      const last = ranges.at(-1);
      if (last?.end === index) last.end++;
      else ranges.push({ start: index, end: index + 1 });
    }
    return new IndexSet(ranges);
  }

  /** Every index below a count. */
  static upTo(end: number): IndexSet {
    return new IndexSet([{ start: 0, end }]);
  }

  /** From one index to another, including both. They may be in either order. */
  static between(first: number, second: number): IndexSet {
    return new IndexSet([{ start: Math.min(first, second), end: Math.max(first, second) + 1 }]);
  }

  get size(): number {
    return this.ranges.reduce((sum, { start, end }) => sum + end - start, 0);
  }

  has(index: number): boolean {
    const { ranges } = this;
    const next = firstWhere(ranges.length, (at) => (ranges[at] as IndexRange).end > index);
    return index >= (ranges[next]?.start ?? Infinity);
  }

  equals({ ranges }: IndexSet): boolean {
    return (
      ranges.length === this.ranges.length &&
      this.ranges.every(
        ({ start, end }, at) => start === ranges[at]?.start && end === ranges[at].end,
      )
    );
  }

  with(other: IndexSet): IndexSet {
    return new IndexSet([...this.ranges, ...other.ranges]);
  }

  without(from: number, to: number = from + 1): IndexSet {
    return this.except(new IndexSet([{ start: from, end: to }]));
  }

  except({ ranges }: IndexSet): IndexSet {
    const kept: IndexRange[] = [];
    let next = 0;
    for (const range of this.ranges) {
      let { start } = range;
      for (let cut = ranges[next]; cut && cut.start < range.end; cut = ranges[++next]) {
        kept.push({ start, end: cut.start });
        start = Math.max(start, cut.end);
        if (cut.end > range.end) break;
      }
      kept.push({ start, end: range.end });
    }
    return new IndexSet(kept);
  }

  filter(test: (index: number) => boolean): IndexSet {
    const kept: IndexRange[] = [];
    for (const range of this.ranges) {
      let { start } = range;
      for (let index = start; index <= range.end; index++) {
        if (index < range.end && test(index)) continue;
        if (index > start) kept.push({ start, end: index });
        start = index + 1;
      }
    }
    return new IndexSet(kept);
  }

  *[Symbol.iterator](): Iterator<number> {
    for (const { start, end } of this.ranges) {
      for (let index = start; index < end; index++) yield index;
    }
  }
}

export const indexListType: PropertyType<readonly number[]> = {
  allowed: 'an array of indexes, or indexes with spaces between',
  parse: (input): readonly number[] | undefined => {
    const list = typeof input === 'string' ? splitList(input, ['[', ']']).map(Number) : input;
    const isValid =
      Array.isArray(list) && list.every((index) => Number.isInteger(index) && index >= 0);
    return isValid ? list : undefined;
  },
};
