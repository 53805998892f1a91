import { define } from '../../core/define.js';
import { Toolbar } from './toolbar.js';

export * from './toolbar.js';

define('u-toolbar', Toolbar);

declare global {
  interface HTMLElementTagNameMap {
    'u-toolbar': Toolbar;
  }
}
