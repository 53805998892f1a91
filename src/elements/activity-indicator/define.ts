import { define } from '../../core/define.js';
import { ActivityIndicator } from './activity-indicator.js';

export * from './activity-indicator.js';

define('u-activity-indicator', ActivityIndicator);

declare global {
  interface HTMLElementTagNameMap {
    'u-activity-indicator': ActivityIndicator;
  }
}
