import { define } from '../../core/define.js';
import { Skeleton } from './skeleton.js';

export * from './skeleton.js';

define('u-skeleton', Skeleton);

declare global {
  interface HTMLElementTagNameMap {
    'u-skeleton': Skeleton;
  }
}
