import { define } from '../../core/define.js';
import { MenuItem } from './menu-item.js';

export * from './menu-item.js';

define('u-menu-item', MenuItem);

declare global {
  interface HTMLElementTagNameMap {
    'u-menu-item': MenuItem;
  }
}
