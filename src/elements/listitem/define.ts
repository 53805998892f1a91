import { define } from '../../core/define.js';
import { ListItem } from './listitem.js';

export * from './listitem.js';

define('u-listitem', ListItem);

declare global {
  interface HTMLElementTagNameMap {
    'u-listitem': ListItem;
  }
}
