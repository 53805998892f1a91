import { define } from '../../core/define.js';
import { ComboButton } from './combo-button.js';

export * from './combo-button.js';

define('u-combo-button', ComboButton);

declare global {
  interface HTMLElementTagNameMap {
    'u-combo-button': ComboButton;
  }
}
