import type { ItemFunction } from '../../collection/item-reader.js';
import type { SortOrder } from '../../collection/sort-order.js';
import type { CollectionParts, ReadOptions } from '../list-view/collection-view.js';
import type { BranchProperties } from '../tree-view/branches.js';

interface TableProperties extends BranchProperties {
  readonly stackBelow: number;
  readonly columnMenu: boolean;
  readonly detailsDelegate: ItemFunction | undefined;
  sort: readonly SortOrder[];
  readItems(options: ReadOptions): Promise<unknown[]>;
}

/** What every helper of a table works on. */
export type TableParts = CollectionParts<TableProperties>;
