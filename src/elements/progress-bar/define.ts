import { define } from '../../core/define.js';
import { ProgressBar } from './progress-bar.js';

export * from './progress-bar.js';

define('u-progress-bar', ProgressBar);

declare global {
  interface HTMLElementTagNameMap {
    'u-progress-bar': ProgressBar;
  }
}
