import { define } from '../../core/define.js';
import { ColorField } from './color-field.js';

export * from './color-field.js';

define('u-color-field', ColorField);

declare global {
  interface HTMLElementTagNameMap {
    'u-color-field': ColorField;
  }
}
