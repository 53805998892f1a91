import { define } from '../../core/define.js';
import { ImageElement } from './image.js';

export * from './image.js';

define('u-image', ImageElement);

declare global {
  interface HTMLElementTagNameMap {
    'u-image': ImageElement;
  }
}
