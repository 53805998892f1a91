import { define } from '../../core/define.js';
import { PageIndicator } from './page-indicator.js';

export * from './page-indicator.js';

define('u-page-indicator', PageIndicator);

declare global {
  interface HTMLElementTagNameMap {
    'u-page-indicator': PageIndicator;
  }
}
