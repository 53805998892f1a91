import { define } from '../../core/define.js';
import { DateField } from './date-field.js';

export * from './date-field.js';

define('u-date-field', DateField);

declare global {
  interface HTMLElementTagNameMap {
    'u-date-field': DateField;
  }
}
