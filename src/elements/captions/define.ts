import { define } from '../../core/define.js';
import { Captions } from './captions.js';

export * from './captions.js';

define('u-captions', Captions);

declare global {
  interface HTMLElementTagNameMap {
    'u-captions': Captions;
  }
}
