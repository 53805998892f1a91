import type { FailureCause } from './engine.js';
import type { WebRequest } from './requests/types.js';
import type { WebView } from './webview.js';

export interface AddressDetail {
  url: string;
  webView: WebView;
}

export interface LoadFailedDetail extends AddressDetail {
  cause: FailureCause;
  description: string;
}

export interface RequestDetail {
  request: WebRequest;
  webView: WebView;
}

/** What a view fires, and a shell fires again for each of its views. */
export const viewEvents = [
  'u-load-started',
  'u-load-finished',
  'u-load-stopped',
  'u-load-failed',
  'u-link-hovered',
  'u-page-changed',
  'u-request',
] as const;

/** Keeps the events of an element's inner fields and menus from passing for its own. */
export function containInnerEvents(root: EventTarget): void {
  root.addEventListener('input', (event) => event.stopPropagation());
}

declare global {
  interface HTMLElementEventMap {
    'u-load-started': CustomEvent<AddressDetail>;
    'u-load-finished': CustomEvent<AddressDetail>;
    'u-load-stopped': CustomEvent<AddressDetail>;
    'u-load-failed': CustomEvent<LoadFailedDetail>;
    'u-link-hovered': CustomEvent<AddressDetail>;
    'u-page-changed': CustomEvent<AddressDetail>;
    'u-request': CustomEvent<RequestDetail>;
  }
}
