import { define } from '../../core/define.js';
import { Drawer } from './drawer.js';

export * from './drawer.js';

define('u-drawer', Drawer);

declare global {
  interface HTMLElementTagNameMap {
    'u-drawer': Drawer;
  }
}
