import { define } from '../../core/define.js';
import { MainView } from './main-view.js';

export * from './main-view.js';

define('u-main-view', MainView);

declare global {
  interface HTMLElementTagNameMap {
    'u-main-view': MainView;
  }
}
