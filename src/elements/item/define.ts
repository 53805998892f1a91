import { define } from '../../core/define.js';
import { Item } from './item.js';

export * from './item.js';

define('u-item', Item);

declare global {
  interface HTMLElementTagNameMap {
    'u-item': Item;
  }
}
