import { define } from '../../core/define.js';
import { Dial } from './dial.js';

export * from './dial.js';

define('u-dial', Dial);

declare global {
  interface HTMLElementTagNameMap {
    'u-dial': Dial;
  }
}
