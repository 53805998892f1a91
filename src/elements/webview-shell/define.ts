import { define } from '../../core/define.js';
import { WebViewShell } from './webview-shell.js';

export * from './webview-shell.js';
export { addressFromInput } from './user-input.js';

define('u-webview-shell', WebViewShell);

declare global {
  interface HTMLElementTagNameMap {
    'u-webview-shell': WebViewShell;
  }
}
