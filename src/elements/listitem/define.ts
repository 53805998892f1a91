import { define } from '../../core/define.js';
import { ListItem } from './listitem.js';

export * from './listitem.js';
export type { ListItemStyle } from './listitem-style.js';

define('u-listitem', ListItem);

declare global {
  interface HTMLElementTagNameMap {
    'u-listitem': ListItem;
  }
}
