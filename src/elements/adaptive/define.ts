import { define } from '../../core/define.js';
import { Adaptive } from './adaptive.js';

export * from './adaptive.js';

define('u-adaptive', Adaptive);

declare global {
  interface HTMLElementTagNameMap {
    'u-adaptive': Adaptive;
  }
}
