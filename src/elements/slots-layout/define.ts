import { define } from '../../core/define.js';
import { SlotsLayout } from './slots-layout.js';

export * from './slots-layout.js';

define('u-slots-layout', SlotsLayout);

declare global {
  interface HTMLElementTagNameMap {
    'u-slots-layout': SlotsLayout;
  }
}
