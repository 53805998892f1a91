import { define } from '../../core/define.js';
import { ProgressionSlot } from './progression-slot.js';

export * from './progression-slot.js';

define('u-progression-slot', ProgressionSlot);

declare global {
  interface HTMLElementTagNameMap {
    'u-progression-slot': ProgressionSlot;
  }
}
