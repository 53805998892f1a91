import { define } from '../../core/define.js';
import { WebView } from './webview.js';

export type * from './engine.js';
export {
  controlledFrameEngine,
  type ControlledFrameOptions,
} from './engines/controlled-frame-engine.js';
export { iframeEngine } from './engines/iframe-engine.js';
export type { AddressDetail, LoadFailedDetail, RequestDetail } from './events.js';
export type { RequestDetails, RequestType, WebRequest } from './requests/types.js';
export { WebView };

define('u-webview', WebView);

declare global {
  interface HTMLElementTagNameMap {
    'u-webview': WebView;
  }
}
