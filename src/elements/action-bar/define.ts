import { define } from '../../core/define.js';
import { ActionBar } from './action-bar.js';

export * from './action-bar.js';

define('u-action-bar', ActionBar);

declare global {
  interface HTMLElementTagNameMap {
    'u-action-bar': ActionBar;
  }
}
