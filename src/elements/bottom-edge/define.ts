import { define } from '../../core/define.js';
import { BottomEdge } from './bottom-edge.js';

export * from './bottom-edge.js';

define('u-bottom-edge', BottomEdge);

declare global {
  interface HTMLElementTagNameMap {
    'u-bottom-edge': BottomEdge;
  }
}
