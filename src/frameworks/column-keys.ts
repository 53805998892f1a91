import type { ColumnSettings } from './item-props.js';

/** A key for each column, by which it keeps its element, and so its cells, as others come and go. */
export function columnKeys(columns: readonly ColumnSettings[]): string[] {
  const keys = new Set<string>();
  for (const { field, titleText } of columns) {
    let key = field || titleText || '';
    while (keys.has(key)) key += '#';
    keys.add(key);
  }
  return [...keys];
}
