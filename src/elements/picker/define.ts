import { define } from '../../core/define.js';
import { Picker } from './picker.js';

export * from './picker.js';

define('u-picker', Picker);

declare global {
  interface HTMLElementTagNameMap {
    'u-picker': Picker;
  }
}
