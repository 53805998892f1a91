import { define } from '../../core/define.js';
import { Badge } from './badge.js';

export * from './badge.js';

define('u-badge', Badge);

declare global {
  interface HTMLElementTagNameMap {
    'u-badge': Badge;
  }
}
