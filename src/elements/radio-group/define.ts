import { define } from '../../core/define.js';
import { RadioGroup } from './radio-group.js';

export * from './radio-group.js';

define('u-radio-group', RadioGroup);

declare global {
  interface HTMLElementTagNameMap {
    'u-radio-group': RadioGroup;
  }
}
