import { define } from '../../core/define.js';
import { Theme } from './theme.js';

export type { Density } from '../../styles/density.js';
export * from './theme.js';

define('u-theme', Theme);

declare global {
  interface HTMLElementTagNameMap {
    'u-theme': Theme;
  }
}
