import { define } from '../../core/define.js';
import { Sections } from './sections.js';

export * from './sections.js';

define('u-sections', Sections);

declare global {
  interface HTMLElementTagNameMap {
    'u-sections': Sections;
  }
}
