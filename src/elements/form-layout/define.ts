import { define } from '../../core/define.js';
import { FormLayout } from './form-layout.js';

export * from './form-layout.js';

define('u-form-layout', FormLayout);

declare global {
  interface HTMLElementTagNameMap {
    'u-form-layout': FormLayout;
  }
}
