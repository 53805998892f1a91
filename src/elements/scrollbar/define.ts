import { define } from '../../core/define.js';
import { Scrollbar } from './scrollbar.js';

export * from './scrollbar.js';

define('u-scrollbar', Scrollbar);

declare global {
  interface HTMLElementTagNameMap {
    'u-scrollbar': Scrollbar;
  }
}
