import { define } from '../../core/define.js';
import { Flickable } from './flickable.js';

export * from './flickable.js';

define('u-flickable', Flickable);

declare global {
  interface HTMLElementTagNameMap {
    'u-flickable': Flickable;
  }
}
