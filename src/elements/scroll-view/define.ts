import { define } from '../../core/define.js';
import '../scrollbar/define.js';
import { ScrollView } from './scroll-view.js';

export * from './scroll-view.js';

define('u-scroll-view', ScrollView);

declare global {
  interface HTMLElementTagNameMap {
    'u-scroll-view': ScrollView;
  }
}
