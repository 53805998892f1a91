import { define } from '../../core/define.js';
import { SplitView } from './split-view.js';

export * from './split-view.js';

define('u-split-view', SplitView);

declare global {
  interface HTMLElementTagNameMap {
    'u-split-view': SplitView;
  }
}
