import { define } from '../../core/define.js';
import { Shape } from './shape.js';

export * from './shape.js';

define('u-shape', Shape);

declare global {
  interface HTMLElementTagNameMap {
    'u-shape': Shape;
  }
}
