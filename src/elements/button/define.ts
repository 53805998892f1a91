import { define } from '../../core/define.js';
import { Button } from './button.js';

export * from './button.js';

define('u-button', Button);

declare global {
  interface HTMLElementTagNameMap {
    'u-button': Button;
  }
}
