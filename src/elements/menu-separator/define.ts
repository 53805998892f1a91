import { define } from '../../core/define.js';
import { MenuSeparator } from './menu-separator.js';

export * from './menu-separator.js';

define('u-menu-separator', MenuSeparator);

declare global {
  interface HTMLElementTagNameMap {
    'u-menu-separator': MenuSeparator;
  }
}
