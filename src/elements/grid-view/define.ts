import { define } from '../../core/define.js';
import '../scrollbar/define.js';
import { GridView } from './grid-view.js';

export * from './grid-view.js';

define('u-grid-view', GridView);

declare global {
  interface HTMLElementTagNameMap {
    'u-grid-view': GridView;
  }
}
