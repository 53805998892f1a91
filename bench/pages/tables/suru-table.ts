import '../../../dist/elements/table-view/define.js';
import { columnWidth } from './table-page.js';

export function suruTable(fields: string[]): HTMLElementTagNameMap['u-table-view'] {
  const table = document.createElement('u-table-view');
  for (const field of fields) {
    const column = document.createElement('u-table-column');
    table.append(Object.assign(column, { field, width: columnWidth, sortable: true }));
  }
  return table;
}
