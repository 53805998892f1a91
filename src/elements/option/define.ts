import { define } from '../../core/define.js';
import { OptionElement } from './option.js';

export * from './option.js';

define('u-option', OptionElement);

declare global {
  interface HTMLElementTagNameMap {
    'u-option': OptionElement;
  }
}
