import { readerFor, type ItemFunction } from '../../collection/item-reader.js';
import { ariaCount } from '../../collection/items.js';
import { entryAt, isTree, pathOf, rowOf, type Place } from '../../collection/tree-items.js';
import { TreeRows } from '../../collection/tree-rows.js';
import { emit } from '../../core/emit.js';
import { hasModifier, inlineArrows } from '../../dom/keys.js';
import type { AttributeValues } from '../../dom/lend-attributes.js';
import type { CollectionParts } from '../list-view/collection-view.js';

export interface BranchProperties {
  readonly childrenOf: string | ItemFunction;
  readonly hasChildrenOf: string | ItemFunction;
}

/** Opens and closes the rows of a tree, or of a table that has a tree in it. */
export class Branches {
  readonly rows: TreeRows;

  readonly #tree: CollectionParts<BranchProperties>;

  constructor(tree: CollectionParts<BranchProperties>) {
    this.#tree = tree;
    this.rows = new TreeRows(tree.requests);
  }

  /** Takes the host's properties, and gives what the rows depend on. */
  read(usualField = ''): unknown[] {
    const { host } = this.#tree;
    const { childrenOf, hasChildrenOf } = host;
    this.rows.settings = {
      childrenOf: readerFor(host, 'childrenOf', childrenOf || usualField),
      hasChildrenOf: readerFor(host, 'hasChildrenOf', hasChildrenOf),
      defersChildren: typeof childrenOf === 'function' && !!hasChildrenOf,
    };
    return [childrenOf, hasChildrenOf];
  }

  levelOf(index: number): number {
    return this.#placeAt(index)?.span.level ?? 1;
  }

  /** Gives nothing for a row that has no children. */
  isOpen(index: number): boolean | undefined {
    const place = this.#placeAt(index);
    const entry = place && entryAt(place);
    return entry && this.rows.isBranch(entry, place.index)
      ? this.rows.isOpen(entry.key)
      : undefined;
  }

  setOpen(index: number, isOpen: boolean): void {
    const { host, data } = this.#tree;
    if (this.isOpen(index) !== !isOpen) return;
    const { item } = data.describe(index);
    this.rows.setOpen(data.items.keyAt(index), isOpen);
    this.change();
    emit(host, 'u-toggled', { index, item, expanded: isOpen });
  }

  /** Shows what has been opened or closed. A current row that goes hands over to its ancestor. */
  change(): void {
    const { data, noteChange, commit } = this.#tree;
    const ancestors = pathOf(this.#placeAt(data.current.first)).slice(1);
    const closed = ancestors.findLast(
      (place) => place.span.items.isLoaded(place.index) && !this.rows.isOpen(entryAt(place).key),
    );
    if (closed) data.current.set(rowOf(closed));
    noteChange();
    commit();
  }

  attributesOf(index: number): AttributeValues {
    const place = this.#placeAt(index);
    const siblings = place?.span.items;
    return {
      'aria-level': place?.span.level,
      'aria-posinset': place && place.index + 1,
      'aria-setsize': siblings && ariaCount(siblings),
      'aria-expanded': this.isOpen(index)?.toString(),
    };
  }

  /** Opens or closes a row for an arrow, or opens its siblings for `*`. Says whether it did. */
  toggleByKey(event: KeyboardEvent, index: number): boolean {
    if (hasModifier(event)) return false;
    if (event.key === '*') return this.#openSiblings(index);
    const isOpen = this.isOpen(index);
    const [back, forward] = inlineArrows(this.#tree.host);
    if (isOpen === undefined || event.key !== (isOpen ? back : forward)) return false;
    this.setOpen(index, !isOpen);
    return true;
  }

  /** The row of an item's parent, or -1. */
  parentOf(index: number): number {
    const parent = this.#placeAt(index)?.span.parent;
    return parent ? rowOf(parent) : -1;
  }

  #openSiblings(index: number): boolean {
    const span = this.#placeAt(index)?.span;
    if (!span) return false;
    for (let sibling = 0; sibling < span.items.count; sibling++) {
      const entry = entryAt({ span, index: sibling });
      if (this.rows.isBranch(entry, sibling)) this.rows.setOpen(entry.key, true);
    }
    this.change();
    this.#tree.layout.reveal(this.#tree.data.current.first);
    return true;
  }

  #placeAt(index: number): Place | undefined {
    const { items } = this.#tree.data;
    return isTree(items) && items.has(index) ? items.placeAt(index) : undefined;
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-toggled': CustomEvent<{ index: number; item: unknown; expanded: boolean }>;
  }
}
