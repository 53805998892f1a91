import { h } from 'vue';
import '../../elements/table-view/define.js';
import { columnKeys } from '../column-keys.js';
import type { ColumnSettings } from '../item-props.js';
import {
  defineCollection,
  type Collection,
  type CollectionProps,
  type ItemSlot,
} from './define-collection.js';

/** The properties of a `<u-table-column>`. */
export type Column = ColumnSettings;

type Props<Item> = CollectionProps<'u-table-view', Item> & { columns: readonly Column[] };

type Slots<Item> = Partial<Record<'details' | `cell-${string}`, ItemSlot<Item>>>;

/** A `<u-table-view>` whose cells are the slots `cell-<field>`, and whose rows' details are `details`. */
export const TableView = defineCollection(
  'u-table-view',
  { detailsDelegate: 'details' },
  (delegateFor, columns) => {
    const keys = columnKeys(columns);
    return columns.map((column, at) =>
      h('u-table-column', {
        ...column,
        key: keys[at],
        delegate: delegateFor(`cell-${column.field ?? ''}`),
      }),
    );
  },
) as new <Item>(props: Props<Item>) => Collection<'u-table-view', Props<Item>, Slots<Item>>;
