import { define } from '../../core/define.js';
import { Page } from './page.js';

export * from './page.js';

define('u-page', Page);

declare global {
  interface HTMLElementTagNameMap {
    'u-page': Page;
  }
}
