import { define } from '../../core/define.js';
import { SwipeView } from './swipe-view.js';

export * from './swipe-view.js';

define('u-swipe-view', SwipeView);

declare global {
  interface HTMLElementTagNameMap {
    'u-swipe-view': SwipeView;
  }
}
