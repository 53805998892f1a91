import { define } from '../../core/define.js';
import { PageHeader } from './page-header.js';

export * from './page-header.js';

define('u-page-header', PageHeader);

declare global {
  interface HTMLElementTagNameMap {
    'u-page-header': PageHeader;
  }
}
