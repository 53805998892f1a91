import { define } from '../../core/define.js';
import { Popover } from './popover.js';

export * from './popover.js';

define('u-popover', Popover);

declare global {
  interface HTMLElementTagNameMap {
    'u-popover': Popover;
  }
}
