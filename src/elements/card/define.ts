import { define } from '../../core/define.js';
import { Card } from './card.js';

export * from './card.js';

define('u-card', Card);

declare global {
  interface HTMLElementTagNameMap {
    'u-card': Card;
  }
}
