import { readerType, type ItemFunction } from '../../collection/item-reader.js';
import type { PropertyType } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { fromJson } from '../../util/from-json.js';
import { CollectionView } from '../list-view/collection-view.js';
import { Branches } from './branches.js';

const keysType: PropertyType<readonly unknown[]> = {
  allowed: 'an array of keys',
  parse: (input): readonly unknown[] | undefined => {
    const keys = typeof input === 'string' ? fromJson(input || '[]') : input;
    return Array.isArray(keys) ? keys : undefined;
  },
};

/**
 * A collection whose items may have children.
 *
 * @fires {CustomEvent<{ index: number, item: unknown, expanded: boolean }>} u-toggled - One item was opened or closed.
 */
export abstract class BranchingView extends CollectionView {
  /** An item's children: the name of a field, or `(item, index)`, which gives an array or a promise of one. A tree's is `children` unless set. */
  @property(readerType) childrenOf: string | ItemFunction = '';

  /** Whether an item has children that are yet to be fetched: the name of a field, or `(item, index) => boolean`. */
  @property(readerType) hasChildrenOf: string | ItemFunction = '';

  protected readonly branches: Branches = new Branches(this.parts);

  /** The keys of the items that are open, with those inside a closed one. */
  @property(keysType)
  get expandedKeys(): readonly unknown[] {
    return [...this.branches.rows.expanded];
  }

  set expandedKeys(keys: readonly unknown[] | undefined) {
    this.branches.rows.expanded = new Set(keys);
    this.parts.noteChange();
    this.requestUpdate();
  }

  /** Whether a row's children are showing. */
  isExpanded(index: number): boolean {
    this.parts.flush();
    return this.branches.isOpen(index) === true;
  }

  /** Shows a row's children. */
  expand(index: number): void {
    this.parts.flush();
    this.branches.setOpen(index, true);
  }

  /** Hides a row's children. What is open or selected among them stays so. */
  collapse(index: number): void {
    this.parts.flush();
    this.branches.setOpen(index, false);
  }

  /** Opens every item that has been loaded. */
  expandAll(): void {
    this.#setAllOpen(true);
  }

  /** Closes every item. */
  collapseAll(): void {
    this.#setAllOpen(false);
  }

  #setAllOpen(isOpen: boolean): void {
    this.parts.flush();
    this.branches.rows.setAllOpen(isOpen);
    this.branches.change();
  }
}
