import { define } from '../../core/define.js';
import '../page/define.js';
import { AdaptivePageLayout } from './adaptive-page-layout.js';

export * from './adaptive-page-layout.js';

define('u-adaptive-page-layout', AdaptivePageLayout);

declare global {
  interface HTMLElementTagNameMap {
    'u-adaptive-page-layout': AdaptivePageLayout;
  }
}
