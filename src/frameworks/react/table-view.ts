import { createElement, type ReactElement } from 'react';
import '../../elements/table-view/define.js';
import { columnKeys } from '../column-keys.js';
import type { ColumnSettings, ItemProps } from '../item-props.js';
import type { TagProps } from './tag-props.js';
import { useCollection, type RenderItem } from './use-collection.js';

/** The properties of a `<u-table-column>`, with a function that renders React's nodes. */
export type Column<Item> = ColumnSettings & {
  /** Renders a cell. Unset, the cell shows its field as text. */
  renderCell?: RenderItem<Item> | undefined;
};

/** The props of `<u-table-view>`, with its columns. */
export type TableViewProps<Item> = ItemProps<TagProps<'u-table-view'>, Item> & {
  columns: readonly Column<Item>[];
  /** Renders a row's details. */
  renderDetails?: RenderItem<Item> | undefined;
};

/** A `<u-table-view>` whose cells React renders. */
export function TableView<Item>({
  columns,
  renderDetails,
  ...props
}: TableViewProps<Item>): ReactElement {
  const { delegateFor, render } = useCollection('u-table-view', props);
  const keys = columnKeys(columns);
  return render(
    { detailsDelegate: delegateFor(renderDetails) },
    columns.map(({ renderCell, ...settings }, at) =>
      createElement('u-table-column', {
        ...settings,
        key: keys[at],
        delegate: delegateFor(renderCell),
      }),
    ),
  );
}
