import { define } from '../../core/define.js';
import { CheckBox } from './checkbox.js';

export * from './checkbox.js';

define('u-checkbox', CheckBox);

declare global {
  interface HTMLElementTagNameMap {
    'u-checkbox': CheckBox;
  }
}
