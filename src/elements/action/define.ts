import { define } from '../../core/define.js';
import { Action } from './action.js';

export * from './action.js';

define('u-action', Action);

declare global {
  interface HTMLElementTagNameMap {
    'u-action': Action;
  }
}
