import { define } from '../../core/define.js';
import { Banner } from './banner.js';

export * from './banner.js';

define('u-banner', Banner);

declare global {
  interface HTMLElementTagNameMap {
    'u-banner': Banner;
  }
}
