import { define } from '../../core/define.js';
import { Radio } from './radio.js';

export * from './radio.js';

define('u-radio', Radio);

declare global {
  interface HTMLElementTagNameMap {
    'u-radio': Radio;
  }
}
