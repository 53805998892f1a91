import { define } from '../../core/define.js';
import { MenuBar } from './menu-bar.js';

export * from './menu-bar.js';

define('u-menu-bar', MenuBar);

declare global {
  interface HTMLElementTagNameMap {
    'u-menu-bar': MenuBar;
  }
}
