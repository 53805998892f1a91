import { define } from '../../core/define.js';
import { Chip } from './chip.js';

export * from './chip.js';

define('u-chip', Chip);

declare global {
  interface HTMLElementTagNameMap {
    'u-chip': Chip;
  }
}
