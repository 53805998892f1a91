import type { WebView } from '../webview/webview.js';
import type { Say } from '../webview/words.js';
import type { AddressBar } from './address-bar.js';
import type { FindBar } from './find-bar.js';
import type { OpenTabs } from './open-tabs.js';
import type { Persistence } from './persistence.js';
import type { WebViewShell } from './webview-shell.js';

/** What the controls around a shell's pages share. */
export interface Chrome {
  readonly shell: WebViewShell;
  readonly tabs: OpenTabs;
  readonly say: Say;
  readonly addressBar: AddressBar;
  readonly findBar: FindBar;
  readonly persistence: Persistence;
}

export type Action<Result = void> = (view: WebView, chrome: Chrome) => Result;
