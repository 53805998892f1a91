import { define } from '../../core/define.js';
import { ListItemLayout } from './listitem-layout.js';

export * from './listitem-layout.js';

define('u-listitem-layout', ListItemLayout);

declare global {
  interface HTMLElementTagNameMap {
    'u-listitem-layout': ListItemLayout;
  }
}
