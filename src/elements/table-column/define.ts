import { define } from '../../core/define.js';
import { TableColumn } from './table-column.js';

export * from './table-column.js';

define('u-table-column', TableColumn);

declare global {
  interface HTMLElementTagNameMap {
    'u-table-column': TableColumn;
  }
}
