import { define } from '../../core/define.js';
import { SideNavGroup } from './side-nav-group.js';

export * from './side-nav-group.js';

define('u-side-nav-group', SideNavGroup);

declare global {
  interface HTMLElementTagNameMap {
    'u-side-nav-group': SideNavGroup;
  }
}
