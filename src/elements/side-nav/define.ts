import { define } from '../../core/define.js';
import '../side-nav-group/define.js';
import { SideNav } from './side-nav.js';

export * from './side-nav.js';

define('u-side-nav', SideNav);

declare global {
  interface HTMLElementTagNameMap {
    'u-side-nav': SideNav;
  }
}
