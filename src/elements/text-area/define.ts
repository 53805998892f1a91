import { define } from '../../core/define.js';
import { TextArea } from './text-area.js';

export * from './text-area.js';
export { richTextLimit } from './markup.js';

define('u-text-area', TextArea);

declare global {
  interface HTMLElementTagNameMap {
    'u-text-area': TextArea;
  }
}
