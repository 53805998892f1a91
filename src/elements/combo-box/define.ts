import { define } from '../../core/define.js';
import { ComboBox } from './combo-box.js';

export * from './combo-box.js';

define('u-combo-box', ComboBox);

declare global {
  interface HTMLElementTagNameMap {
    'u-combo-box': ComboBox;
  }
}
