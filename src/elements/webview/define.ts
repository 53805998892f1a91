import { define } from '../../core/define.js';
import {
  WebView,
  type AddressDetail,
  type DownloadDetail,
  type FullScreenDetail,
  type LoadFailedDetail,
  type RequestDetail,
} from './webview.js';

export type * from './engine.js';
export {
  controlledFrameEngine,
  type ControlledFrameOptions,
} from './engines/controlled-frame-engine.js';
export { iframeEngine } from './engines/iframe-engine.js';
export type {
  RequestDetails,
  RequestType,
  WebRequest,
  WindowDestination,
} from './requests/types.js';
export type { WebAction } from './web-actions.js';
export {
  WebView,
  type AddressDetail,
  type DownloadDetail,
  type FullScreenDetail,
  type LoadFailedDetail,
  type RequestDetail,
};

define('u-webview', WebView);

declare global {
  interface HTMLElementTagNameMap {
    'u-webview': WebView;
  }

  interface HTMLElementEventMap {
    'u-load-started': CustomEvent<AddressDetail>;
    'u-load-finished': CustomEvent<AddressDetail>;
    'u-load-stopped': CustomEvent<AddressDetail>;
    'u-load-failed': CustomEvent<LoadFailedDetail>;
    'u-link-hovered': CustomEvent<AddressDetail>;
    'u-page-changed': CustomEvent<AddressDetail>;
    'u-request': CustomEvent<RequestDetail>;
    'u-full-screen-requested': CustomEvent<FullScreenDetail>;
    'u-download-changed': CustomEvent<DownloadDetail>;
  }
}
