import type { DataSource } from './data-source.js';
import type { Entry, Items, KeyOf, ListModel } from './items.js';
import type { SortOrder } from './sort-order.js';

/** Where a collection's data comes from, and which of it is wanted in what order. */
export interface RowInputs {
  readonly model: ListModel;
  /** Changes whenever the model or its keys may have. */
  readonly edition: unknown;
  readonly dataSource?: DataSource;
  /** The item whose children these are. */
  readonly parent?: Entry;
  readonly sort: readonly SortOrder[];
  readonly filterText: string;
  readonly language: string;
  readonly sortValueOf: (item: unknown, field: string) => unknown;
  /** The text that a filter looks in. */
  readonly searchedTextOf: (item: unknown, index: number) => string;
}

/** Supplies a collection's rows: from an array, from a data source, or from a tree of those. */
export interface Rows {
  load(inputs: RowInputs): void;
  /** The rows as they are now. */
  items(previous: Items | undefined, keyOf: KeyOf | undefined): Items;
  /** Says which rows are near the view. Others need not be fetched, or kept. */
  want(indexes: readonly number[]): void;
  reload(): void;
  stop(): void;
}

/** Text that is the same for the same sort and filter. */
export function queryOf({ sort, filterText }: RowInputs): string {
  return JSON.stringify([sort, filterText]);
}
