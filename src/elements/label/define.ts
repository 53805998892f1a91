import { define } from '../../core/define.js';
import { Label } from './label.js';

export * from './label.js';

define('u-label', Label);

declare global {
  interface HTMLElementTagNameMap {
    'u-label': Label;
  }
}
