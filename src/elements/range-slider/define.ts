import { define } from '../../core/define.js';
import { RangeSlider } from './range-slider.js';

export * from './range-slider.js';

define('u-range-slider', RangeSlider);

declare global {
  interface HTMLElementTagNameMap {
    'u-range-slider': RangeSlider;
  }
}
