import { define } from '../../core/define.js';
import '../table-column/define.js';
import { TableView } from './table-view.js';

export * from './table-view.js';

define('u-table-view', TableView);

declare global {
  interface HTMLElementTagNameMap {
    'u-table-view': TableView;
  }
}
