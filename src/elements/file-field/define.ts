import { define } from '../../core/define.js';
import { FileField } from './file-field.js';

export * from './file-field.js';

define('u-file-field', FileField);

declare global {
  interface HTMLElementTagNameMap {
    'u-file-field': FileField;
  }
}
