import { define } from '../../core/define.js';
import '../scrollbar/define.js';
import { ListView } from './list-view.js';

export * from './list-view.js';

define('u-list-view', ListView);

declare global {
  interface HTMLElementTagNameMap {
    'u-list-view': ListView;
  }
}
