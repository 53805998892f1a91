import { define } from '../../core/define.js';
import { Switch } from './switch.js';

export * from './switch.js';

define('u-switch', Switch);

declare global {
  interface HTMLElementTagNameMap {
    'u-switch': Switch;
  }
}
