import type { DataSource } from '../collection/data-source.js';
import type { TableColumn } from '../elements/table-column/table-column.js';

/** The name of a field, or a function of the item. */
type Reader<Item> = string | ((item: Item, index: number) => unknown);

/** The properties that are about items, with the items' type. */
interface ItemProperties<Item> {
  /** An array, or a count of rows. */
  model?: readonly Item[] | number | undefined;
  /** Gives rows on request, in place of `model`. Another function starts afresh. */
  dataSource?: DataSource<Item> | undefined;
  /** An item's identity. Unset, it is the item itself. */
  keyOf?: Reader<Item> | undefined;
  /** Where `filterText` looks. */
  filterOf?: Reader<Item> | undefined;
  /** Whether an item's row is disabled. */
  disabledOf?: Reader<Item> | undefined;
  /** The name of an item's section. */
  sectionOf?: Reader<Item> | undefined;
  /** An item's children, or a promise of them. */
  childrenOf?: Reader<Item> | undefined;
  /** Whether an item has children that are yet to be fetched. */
  hasChildrenOf?: Reader<Item> | undefined;
  /** An item's label. */
  textOf?: Reader<Item> | undefined;
  /** The name of an item's icon. */
  iconOf?: Reader<Item> | undefined;
}

type Delegates = 'delegate' | 'sectionDelegate' | 'detailsDelegate';

/** In `u-current-changed` and `u-expanded-changed` there may be no item. */
type ItemIn<Name, Item> = Name extends `${string}hanged` ? Item | undefined : Item;

type ListenerOf<Name, Listener, Item> = Listener extends (event: infer Fired) => void
  ? Fired extends { detail: { item: unknown } }
    ? (event: Fired & { detail: { item: ItemIn<Name, Item> } }) => void
    : Listener
  : Listener;

/** A framework's props for a collection's tag, with typed items, and without the delegates. */
export type ItemProps<Props, Item> = {
  [
    Name in keyof Props as Exclude<Name, Delegates | keyof ItemProperties<Item>>
  ]: Name extends `on${'u-' | 'U'}${string}` ? ListenerOf<Name, Props[Name], Item> : Props[Name];
} & Pick<ItemProperties<Item>, keyof Props & keyof ItemProperties<Item>>;

type ColumnProperty =
  | 'field'
  | 'titleText'
  | 'footerText'
  | 'width'
  | 'sortable'
  | 'frozen'
  | 'align'
  | 'wrap'
  | 'format'
  | 'formatOptions'
  | 'editable'
  | 'choices'
  | 'hidden';

/** The properties of a `<u-table-column>`. */
export type ColumnSettings = { [Name in ColumnProperty]?: TableColumn[Name] | undefined };
