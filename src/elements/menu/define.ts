import { define } from '../../core/define.js';
import { Menu } from './menu.js';

export * from './menu.js';

define('u-menu', Menu);

declare global {
  interface HTMLElementTagNameMap {
    'u-menu': Menu;
  }
}
