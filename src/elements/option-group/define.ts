import { define } from '../../core/define.js';
import { OptionGroup } from './option-group.js';

export * from './option-group.js';

define('u-option-group', OptionGroup);

declare global {
  interface HTMLElementTagNameMap {
    'u-option-group': OptionGroup;
  }
}
