import { define } from '../../core/define.js';
import { Dialog } from './dialog.js';

export * from './dialog.js';
export {
  showAlert,
  showConfirm,
  showPrompt,
  type ConfirmOptions,
  type MessageOptions,
  type PromptOptions,
} from './messages.js';

define('u-dialog', Dialog);

declare global {
  interface HTMLElementTagNameMap {
    'u-dialog': Dialog;
  }
}
