import { define } from '../../core/define.js';
import { DatePicker } from './date-picker.js';

export * from './date-picker.js';

define('u-date-picker', DatePicker);

declare global {
  interface HTMLElementTagNameMap {
    'u-date-picker': DatePicker;
  }
}
