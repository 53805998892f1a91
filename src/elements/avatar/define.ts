import { define } from '../../core/define.js';
import { Avatar } from './avatar.js';

export * from './avatar.js';

define('u-avatar', Avatar);

declare global {
  interface HTMLElementTagNameMap {
    'u-avatar': Avatar;
  }
}
