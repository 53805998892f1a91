// `npm run check` must accept the first line of each pair, and refuse the second.

import { GridView, ListView, TableView, TextField, TreeView } from 'suru-elements/react';

const model = [{ name: 'Ines' }];
const dataSource = () => ({ items: model });

export const cases = [
  <u-button variant="positive" form="editor" />,
  // @ts-expect-error: not a keyword of the property
  <u-button variant="loud" />,

  <u-list-view selection-mode="single" />,
  // @ts-expect-error: not a keyword of the attribute
  <u-list-view selection-mode="several" />,

  <u-slider max={10} min="1" />,
  // @ts-expect-error: not a number
  <u-slider max="ten" />,

  <u-list-view onu-range-changed={(event) => event.detail.start.toFixed()} />,
  // @ts-expect-error: not in the detail
  <u-list-view onu-range-changed={(event) => event.detail.first} />,

  <u-dialog onu-closed={(event) => event.currentTarget.titleText} />,
  // @ts-expect-error: not an event of this element
  <u-dialog oninvalid={() => undefined} />,

  <u-text-field hasClearButton={false} has-reveal-button="false" />,
  // @ts-expect-error: React would remove the attribute, which leaves the button on
  <u-text-field has-clear-button={false} />,

  <u-list-view currentIndex={3} />,
  // @ts-expect-error: read-only
  <u-list-view count={3} />,

  <ListView model={model} renderItem={(item) => item.name} ref={(list) => void list?.count} />,
  // @ts-expect-error: not a field of the items
  <ListView model={model} renderItem={(item) => item.age} />,

  <GridView model={9} renderItem={(item: number) => item} selectionMode="single" />,
  // @ts-expect-error: not a keyword of the property
  <GridView model={9} renderItem={(item: number) => item} selectionMode="several" />,

  <TreeView model={model} onu-activated={(event) => event.detail.item.name} />,
  // @ts-expect-error: not a field of the items
  <TreeView model={model} onu-activated={(event) => event.detail.item.age} />,

  <TableView dataSource={dataSource} columns={[{ width: 9, renderCell: (item) => item.name }]} />,
  // @ts-expect-error: not a field of the items
  <TableView dataSource={dataSource} columns={[{ renderCell: (item) => item.age }]} />,

  <TextField errorText="Wrong" onInput={(event) => event.currentTarget.value.trim()} />,
  // @ts-expect-error: not a property
  <TextField mistakeText="Wrong" />,
];
