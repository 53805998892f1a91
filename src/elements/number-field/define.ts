import { define } from '../../core/define.js';
import { NumberField } from './number-field.js';

export * from './number-field.js';

define('u-number-field', NumberField);

declare global {
  interface HTMLElementTagNameMap {
    'u-number-field': NumberField;
  }
}
