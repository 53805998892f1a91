import { define } from '../../core/define.js';
import { TabBar } from './tab-bar.js';

export * from './tab-bar.js';

define('u-tab-bar', TabBar);

declare global {
  interface HTMLElementTagNameMap {
    'u-tab-bar': TabBar;
  }
}
