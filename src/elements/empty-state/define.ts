import { define } from '../../core/define.js';
import { EmptyState } from './empty-state.js';

export * from './empty-state.js';

define('u-empty-state', EmptyState);

declare global {
  interface HTMLElementTagNameMap {
    'u-empty-state': EmptyState;
  }
}
