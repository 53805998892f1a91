import { define } from '../../core/define.js';
import { Toast } from './toast.js';

export { showToast, type ToastOptions } from './show-toast.js';
export * from './toast.js';

define('u-toast', Toast);

declare global {
  interface HTMLElementTagNameMap {
    'u-toast': Toast;
  }
}
