import { define } from '../../core/define.js';
import { Theme } from './theme.js';

export * from './theme.js';

define('u-theme', Theme);

declare global {
  interface HTMLElementTagNameMap {
    'u-theme': Theme;
  }
}
