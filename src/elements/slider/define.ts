import { define } from '../../core/define.js';
import { Slider } from './slider.js';

export * from './slider.js';

define('u-slider', Slider);

declare global {
  interface HTMLElementTagNameMap {
    'u-slider': Slider;
  }
}
