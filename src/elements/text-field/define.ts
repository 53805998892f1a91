import { define } from '../../core/define.js';
import { TextField } from './text-field.js';

export * from './text-field.js';

define('u-text-field', TextField);

declare global {
  interface HTMLElementTagNameMap {
    'u-text-field': TextField;
  }
}
