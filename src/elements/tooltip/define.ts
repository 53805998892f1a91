import { define } from '../../core/define.js';
import { Tooltip } from './tooltip.js';

export * from './tooltip.js';

define('u-tooltip', Tooltip);

declare global {
  interface HTMLElementTagNameMap {
    'u-tooltip': Tooltip;
  }
}
