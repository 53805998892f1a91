import { define } from '../../core/define.js';
import '../scrollbar/define.js';
import { TreeView } from './tree-view.js';

export * from './tree-view.js';

define('u-tree-view', TreeView);

declare global {
  interface HTMLElementTagNameMap {
    'u-tree-view': TreeView;
  }
}
