import { firstWhere } from '../util/first-where.js';
import { IndexSet, type IndexRange } from './index-set.js';
import { noKey, type Entry, type Holding, type Items } from './items.js';

/** The children of one open item, or the roots, and the rows that they and their descendants take. */
export interface Span {
  readonly items: Items;
  readonly parent?: Place;
  /** The parent's item, which is known even once its page has been forgotten. */
  readonly entry?: Entry;
  /** 1 for the roots. */
  readonly level: number;
  /** The row of the first child. */
  readonly start: number;
  /** The row after the last descendant. */
  end: number;
  /** The spans of the children that are open, in order. */
  readonly opened: Span[];
}

/** An item, by its index among its siblings. */
export interface Place {
  readonly span: Span;
  readonly index: number;
}

/** The children of one item that are at hand, with no sort or filter. */
export interface Children {
  readonly entries: Iterable<Entry>;
  /** Whether those are all. */
  readonly isWhole: boolean;
  /** How many a data source has said that there are. */
  readonly count?: number;
}

/** What a tree knows of its items, whether or not they have rows. */
export interface Family {
  childrenOf(parent: Entry | undefined): Children;
  isBranch(entry: Entry, index: number): boolean;
}

/** A tree's rows: each item, and then its descendants if it is open. */
export interface TreeItems extends Items {
  readonly family: Family;
  /** By the key of the parent, which is `undefined` for the roots. */
  readonly spans: ReadonlyMap<unknown, Span>;
  placeAt(index: number): Place;
}

export function isTree(items: Items | undefined): items is TreeItems {
  return !!items && 'placeAt' in items;
}

export function entryAt({ span, index }: Place): Entry {
  return { key: span.items.keyAt(index), item: span.items.at(index) };
}

/** An item's place, and those of its ancestors, up to a root. */
export function pathOf(place: Place | undefined): Place[] {
  const path = [];
  for (let step = place; step; step = step.span.parent) path.push(step);
  return path;
}

const parentIndexOf = ({ parent }: Span): number => parent?.index ?? -1;

export function rowOf({ span: { start, opened }, index }: Place): number {
  const before =
    opened[firstWhere(opened.length, (at) => parentIndexOf(opened[at] as Span) >= index) - 1];
  return before ? before.end + index - parentIndexOf(before) - 1 : start + index;
}

function placeIn(span: Span, row: number): Place {
  const { start, opened } = span;
  const before = opened[firstWhere(opened.length, (at) => (opened[at] as Span).start > row) - 1];
  if (!before) return { span, index: row - start };
  return row < before.end
    ? placeIn(before, row)
    : { span, index: parentIndexOf(before) + 1 + row - before.end };
}

export function loadedIn(items: Items): IndexSet {
  return items.holding?.loaded ?? IndexSet.upTo(items.isLoaded(0) ? items.count : 0);
}

/** The rows of a span's own items that are not loaded, with any descendants between them. */
export function unloadedRows(span: Span): IndexRange[] {
  const rowAt = (index: number): number => rowOf({ span, index });
  const rows = IndexSet.upTo(span.items.count)
    .except(loadedIn(span.items))
    .ranges.map(({ start, end }) => ({ start: rowAt(start), end: rowAt(end) }));
  return rows.length > 0 ? [...new IndexSet(rows).except(new IndexSet(span.opened)).ranges] : [];
}

/** Every item that is at hand, each before its children. One that holds itself is visited once. */
export function* descendantsOf(family: Family, parent?: Entry): Generator<Entry> {
  const seen = new Set<unknown>();
  const levels = [family.childrenOf(parent).entries[Symbol.iterator]()];
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const next = level.next();
    if (next.done) levels.pop();
    else if (!seen.has(next.value.key)) {
      seen.add(next.value.key);
      yield next.value;
      levels.push(family.childrenOf(next.value).entries[Symbol.iterator]());
    }
  }
}

export function treeItems(
  spans: ReadonlyMap<unknown, Span>,
  family: Family,
  filterText: string,
  previous: Items | undefined,
): TreeItems {
  const root = spans.get(undefined) as Span;
  const placeAt = (row: number): Place => placeIn(root, row);
  const inSpan =
    <Result>(read: (items: Items, index: number) => Result) =>
    (row: number): Result => {
      const { span, index } = placeAt(row);
      return read(span.items, index);
    };

  /** An item is looked for among its old siblings, and only if it has left them, elsewhere. */
  function locate(keys: readonly unknown[], oldRows: readonly number[]): number[] {
    const found = oldRows.map(() => -1);
    if (!isTree(previous)) return found;
    const sought = oldRows.flatMap((row, at) =>
      previous.has(row) ? { at, ...previous.placeAt(row) } : [],
    );
    const moved = new Map<unknown, number>();
    for (const [oldKey, oldSpan] of previous.spans) {
      const span = spans.get(oldKey);
      const siblings = span ? sought.filter((each) => each.span === oldSpan) : [];
      if (!span || siblings.length === 0) continue;
      const indexes = span.items.locate(
        siblings.map(({ at }) => keys[at]),
        siblings.map(({ index }) => index),
      );
      siblings.forEach(({ at }, place) => {
        const index = indexes[place] ?? -1;
        if (index >= 0) found[at] = rowOf({ span, index });
        else if (keys[at] !== noKey) moved.set(keys[at], at);
      });
    }
    for (const span of moved.size > 0 ? spans.values() : []) {
      for (const index of loadedIn(span.items)) {
        const at = moved.get(span.items.keyAt(index));
        if (at !== undefined) found[at] = rowOf({ span, index });
      }
    }
    return found;
  }

  const count = root.end;
  const remote = root.items.holding;
  const isSameOrder =
    isTree(previous) &&
    previous.count === count &&
    previous.spans.get(undefined)?.items.holding?.order === remote?.order;
  const holding: Holding = {
    source: remote?.source,
    order: isSameOrder ? previous.holding?.order : {},
    filterText,
    isOpenEnded: !!remote?.isOpenEnded,
    isWhole: !remote && root.items.isLoaded(0),
    loaded: IndexSet.upTo(count).except(new IndexSet([...spans.values()].flatMap(unloadedRows))),
    atHand: () => descendantsOf(family),
    fetch: async (row, most) => {
      const { span, index } = placeAt(row);
      const nextOpen = span.opened.map(parentIndexOf).find((open) => open >= index) ?? Infinity;
      const isLast = span === root && remote?.isOpenEnded;
      const siblings = Math.min(nextOpen + 1, isLast ? Infinity : span.items.count) - index;
      return (await span.items.holding?.fetch(index, Math.min(most, siblings))) ?? [];
    },
  };
  return {
    count,
    isFixed: false,
    has: (row) => row >= 0 && row < count,
    isLoaded: inSpan((items, index) => items.isLoaded(index)),
    at: inSpan((items, index) => items.at(index)),
    keyAt: inSpan((items, index) => items.keyAt(index)),
    locate,
    query: root.items.query,
    holding,
    family,
    spans,
    placeAt,
  };
}
