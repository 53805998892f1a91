import { define } from '../../core/define.js';
import '../page/define.js';
import { PageStack } from './page-stack.js';

export * from './page-stack.js';

define('u-page-stack', PageStack);

declare global {
  interface HTMLElementTagNameMap {
    'u-page-stack': PageStack;
  }
}
