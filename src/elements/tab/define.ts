import { define } from '../../core/define.js';
import { Tab } from './tab.js';

export * from './tab.js';

define('u-tab', Tab);

declare global {
  interface HTMLElementTagNameMap {
    'u-tab': Tab;
  }
}
