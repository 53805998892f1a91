import { define } from '../../core/define.js';
import { OptionSelector } from './option-selector.js';

export * from './option-selector.js';

define('u-option-selector', OptionSelector);

declare global {
  interface HTMLElementTagNameMap {
    'u-option-selector': OptionSelector;
  }
}
