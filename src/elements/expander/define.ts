import { define } from '../../core/define.js';
import { Expander } from './expander.js';

export * from './expander.js';

define('u-expander', Expander);

declare global {
  interface HTMLElementTagNameMap {
    'u-expander': Expander;
  }
}
