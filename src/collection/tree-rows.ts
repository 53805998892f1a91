import { sameItems } from '../util/same-items.js';
import type { Steps } from '../util/steps.js';
import type { ItemFunction } from './item-reader.js';
import {
  knownCount,
  noKey,
  placeholderItems,
  type Entry,
  type Items,
  type KeyOf,
  type ListModel,
} from './items.js';
import { LazyChildren } from './lazy-children.js';
import { LocalRows, matchesPerStep, type Matcher, type Reprieve } from './local-rows.js';
import { PagedRows } from './paged-rows.js';
import type { Requests } from './requests.js';
import type { RowInputs, Rows } from './rows.js';
import {
  descendantsOf,
  isTree,
  loadedIn,
  pathOf,
  treeItems,
  type Children,
  type Family,
  type Place,
  type Span,
  type TreeItems,
} from './tree-items.js';

export interface TreeSettings {
  childrenOf?: ItemFunction;
  hasChildrenOf?: ItemFunction;
  /** Whether `childrenOf` may be costly, and so is not called for an item that was never open. */
  defersChildren: boolean;
}

/** The children of one item. */
interface Level {
  readonly rows: Rows;
  /** What `rows` was last loaded from. */
  loadedFrom?: readonly unknown[];
  items?: Items;
}

/** The spans of the rows that are being laid out, and of the last ones. */
interface Walk {
  readonly spans: Map<unknown, Span>;
  readonly before: ReadonlyMap<unknown, Span>;
}

/** Closed branches of a data source are forgotten beyond this many. */
const mostClosedLevels = 50;

/** No tree is this deep, unless its children never end. */
const deepest = 1000;

const nothingAtHand = { entries: [], isWhole: true };

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

/** The rows of a tree, whose levels are each an array or a data source's. Items are open by key. */
export class TreeRows implements Rows, Family {
  settings: TreeSettings = { defersChildren: false };
  expanded = new Set<unknown>();

  readonly #requests: Requests;
  #inputs?: RowInputs;
  #keyOf?: KeyOf;
  #items?: TreeItems;
  /** By the key of the parent, which is `undefined` for the roots. The least recently open come first. */
  readonly #levels = new Map<unknown, Level>();
  readonly #lazy = new Map<unknown, LazyChildren>();
  readonly #everOpen = new Set<unknown>();
  /** The items that a filter opens to show a match, and whether they still are open. */
  readonly #revealed = new Map<unknown, boolean>();
  #searched = 0;

  constructor(requests: Requests) {
    this.#requests = requests;
  }

  load(inputs: RowInputs): void {
    const last = this.#inputs;
    this.#inputs = inputs;
    if (inputs.filterText !== last?.filterText) this.#revealed.clear();
    if (inputs.dataSource === last?.dataSource) return;
    this.stop();
    this.#levels.clear();
    this.#lazy.clear();
  }

  items(previous: Items | undefined, keyOf: KeyOf | undefined): Items {
    this.#keyOf = keyOf;
    const before = isTree(previous) ? previous.spans : new Map<unknown, Span>();
    const spans = new Map<unknown, Span>();
    const { filterText } = this.#inputs as RowInputs;
    this.#addSpan({ spans, before }, 0);
    this.#restClosedLevels(spans);
    return (this.#items = treeItems(spans, this, filterText, previous));
  }

  want(rows: readonly number[]): void {
    const items = this.#items;
    if (!items || !this.#inputs?.dataSource) return;
    const wanted = new Map<Span, number[]>();
    // An item's ancestors are wanted with it, or a reload would not find that they are open.
    for (const { span, index } of rows
      .filter((row) => items.has(row))
      .flatMap((row) => pathOf(items.placeAt(row)))) {
      wanted
        .set(span, wanted.get(span) ?? [])
        .get(span)
        ?.push(index);
    }
    for (const [key, span] of items.spans) this.#levels.get(key)?.rows.want(wanted.get(span) ?? []);
  }

  reload(): void {
    this.#inputs &&= { ...this.#inputs, edition: {} };
    for (const lazy of this.#lazy.values()) lazy.expire();
    for (const { rows } of this.#levels.values()) if (rows instanceof PagedRows) rows.reload();
  }

  stop(): void {
    for (const { rows } of this.#levels.values()) rows.stop();
    for (const lazy of this.#lazy.values()) lazy.stop();
  }

  isOpen(key: unknown): boolean {
    return this.#revealed.get(key) ?? this.expanded.has(key);
  }

  setOpen(key: unknown, isOpen: boolean): void {
    if (this.#revealed.has(key)) this.#revealed.set(key, isOpen);
    else if (isOpen) this.expanded.add(key);
    else this.expanded.delete(key);
  }

  /** Opens every item whose children are at hand, or closes every item. */
  setAllOpen(isOpen: boolean): void {
    for (const key of this.#revealed.keys()) this.#revealed.set(key, isOpen);
    if (!isOpen) this.expanded.clear();
    else
      for (const entry of descendantsOf(this))
        if (this.isBranch(entry, 0)) this.expanded.add(entry.key);
  }

  isBranch(entry: Entry, index: number): boolean {
    const { hasChildrenOf } = this.settings;
    if (entry.key === noKey) return false;
    if (hasChildrenOf) return !!hasChildrenOf(entry.item, index);
    const children = this.#givenChildren(entry, index);
    if (Array.isArray(children)) return children.length > 0;
    return children instanceof LazyChildren || (!!children && !!this.#inputs?.dataSource);
  }

  childrenOf(parent: Entry | undefined): Children {
    const array = parent
      ? this.#arrayOf(parent, 0)
      : this.#inputs?.dataSource
        ? undefined
        : this.#inputs?.model;
    if (Array.isArray(array)) return { entries: this.#entriesOf(array), isWhole: true };
    const items = this.#levels.get(parent?.key)?.items;
    if (!items?.holding) return nothingAtHand;
    const { holding } = items;
    return { entries: holding.atHand(), isWhole: holding.isWhole, count: knownCount(items) };
  }

  *#entriesOf(array: readonly unknown[]): Generator<Entry> {
    for (const [index, item] of array.entries())
      yield { key: this.#keyOf?.(item, index) ?? item, item };
  }

  /** An array, a promise of one, or whatever else the item has for its children. */
  #givenChildren({ key, item }: Entry, index: number): unknown {
    const { childrenOf, defersChildren } = this.settings;
    const known = this.#lazy.get(key);
    // The item may be a new copy.
    const ask = (): unknown => this.settings.childrenOf?.(item, index);
    if (known) known.ask = ask;
    if (known || (defersChildren && !this.#everOpen.has(key))) return known;
    const children = childrenOf?.(item, index);
    if (!isPromise(children)) return children;
    const lazy = new LazyChildren(this.#requests, children, ask);
    this.#lazy.set(key, lazy);
    return lazy;
  }

  #arrayOf(entry: Entry, index: number): readonly unknown[] | undefined {
    const children = this.#givenChildren(entry, index);
    if (children instanceof LazyChildren) return children.items;
    return Array.isArray(children) ? children : undefined;
  }

  /** Lays out the rows of one level from `start`, with those of the levels that are open in it. */
  #addSpan(walk: Walk, start: number, parent?: Place, entry?: Entry): Span {
    const old = walk.before.get(entry?.key);
    const items = this.#itemsOf(entry, parent?.index ?? 0, old?.items);
    const level = (parent?.span.level ?? 0) + 1;
    const span: Span = { items, parent, entry, level, start, end: start, opened: [] };
    walk.spans.set(entry?.key, span);

    let descendants = 0;
    for (const [index, child] of level < deepest ? this.#openAmong(items, old) : []) {
      // An item that holds itself opens only once.
      if (walk.spans.has(child.key)) continue;
      const opened = this.#addSpan(walk, start + descendants + index + 1, { span, index }, child);
      span.opened.push(opened);
      descendants += opened.end - opened.start;
    }
    span.end = start + items.count + descendants;
    return span;
  }

  /** The open items of a level by their indexes, in order, with those whose page has been forgotten. */
  #openAmong(items: Items, old: Span | undefined): [number, Entry][] {
    if (this.expanded.size + this.#revealed.size === 0) return [];
    const open: [number, Entry][] = [];
    for (const index of loadedIn(items)) {
      const key = items.keyAt(index);
      const entry = this.isOpen(key) && { key, item: items.at(index) };
      if (entry && this.isBranch(entry, index)) open.push([index, entry]);
    }
    if (!items.holding || items.holding.order !== old?.items.holding?.order) return open;
    for (const { parent, entry } of old?.opened ?? []) {
      const index = parent?.index ?? -1;
      if (entry && items.has(index) && !items.isLoaded(index) && this.isOpen(entry.key))
        open.push([index, entry]);
    }
    return open.sort(([first], [second]) => first - second);
  }

  #itemsOf(parent: Entry | undefined, index: number, previous: Items | undefined): Items {
    const inputs = this.#inputs as RowInputs;
    if (parent) this.#everOpen.add(parent.key);
    const given = parent ? this.#givenChildren(parent, index) : (inputs.dataSource ?? inputs.model);
    if (given instanceof LazyChildren) given.fetch();
    const array = given instanceof LazyChildren ? given.items : given;
    if (array === undefined && given) return placeholderItems(1);

    const isRemote = !!inputs.dataSource && !Array.isArray(array);
    const level = this.#levelFor(parent?.key, isRemote);
    const model = Array.isArray(array) || !parent ? (array as ListModel) : [];
    // All the children of a match are shown, unless there are matches among them.
    const isFiltered =
      isRemote || (!inputs.dataSource && (!parent || this.#revealed.has(parent.key)));
    const from = [inputs, parent?.item, model, isFiltered];
    if (isRemote || !sameItems(from, level.loadedFrom ?? [])) {
      level.loadedFrom = from;
      level.rows.load({
        ...inputs,
        parent,
        model,
        filterText: isFiltered ? inputs.filterText : '',
      });
    }
    return (level.items = level.rows.items(previous, this.#keyOf));
  }

  #levelFor(key: unknown, isRemote: boolean): Level {
    let level = this.#levels.get(key);
    if (!level || level.rows instanceof PagedRows !== isRemote) {
      level?.rows.stop();
      const reprieve: Reprieve = (item, index, matches) =>
        this.#hasMatchInside(item, index, matches, new Set());
      level = {
        rows: isRemote ? new PagedRows(this.#requests) : new LocalRows(this.#requests, reprieve),
      };
    }
    this.#levels.delete(key);
    this.#levels.set(key, level);
    return level;
  }

  #restClosedLevels(open: ReadonlyMap<unknown, Span>): void {
    for (const [key, lazy] of this.#lazy) if (!open.has(key)) lazy.stop();
    const closed = [...this.#levels].filter(([key]) => !open.has(key)).reverse();
    closed.forEach(([key, { rows }], age) => {
      rows.want([]);
      if (rows instanceof PagedRows && age < mostClosedLevels) return;
      rows.stop();
      this.#levels.delete(key);
    });
  }

  /** A filter keeps the way to each match, and opens it. */
  *#hasMatchInside(
    item: unknown,
    index: number,
    matches: Matcher,
    ancestors: Set<unknown>,
  ): Steps<boolean> {
    const key = this.#keyOf?.(item, index) ?? item;
    const children = this.#arrayOf({ key, item }, index);
    if (!children || ancestors.has(key) || ancestors.size >= deepest) return false;
    ancestors.add(key);
    let hasMatch = false;
    for (let at = 0; at < children.length && !hasMatch; at++) {
      const child = children[at];
      hasMatch = matches(child, at) || (yield* this.#hasMatchInside(child, at, matches, ancestors));
      if (++this.#searched % matchesPerStep === 0) yield;
    }
    ancestors.delete(key);
    if (hasMatch && !this.#revealed.has(key)) this.#revealed.set(key, true);
    return hasMatch;
  }
}
