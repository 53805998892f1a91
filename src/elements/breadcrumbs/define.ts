import { define } from '../../core/define.js';
import { Breadcrumbs } from './breadcrumbs.js';

export * from './breadcrumbs.js';

define('u-breadcrumbs', Breadcrumbs);

declare global {
  interface HTMLElementTagNameMap {
    'u-breadcrumbs': Breadcrumbs;
  }
}
