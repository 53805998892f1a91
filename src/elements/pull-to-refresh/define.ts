import { define } from '../../core/define.js';
import { PullToRefresh } from './pull-to-refresh.js';

export * from './pull-to-refresh.js';

define('u-pull-to-refresh', PullToRefresh);

declare global {
  interface HTMLElementTagNameMap {
    'u-pull-to-refresh': PullToRefresh;
  }
}
