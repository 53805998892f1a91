import { cleanName } from '../webview/limits.js';
import type { WebView } from '../webview/webview.js';

const restoredTitles = new WeakMap<WebView, string>();

export function restoreTitle(view: WebView, title: unknown): void {
  if (typeof title === 'string') restoredTitles.set(view, cleanName(title));
}

/** The title of a tab's page. A restored tab goes by its stored title until it has a page. */
export function tabTitle(view: WebView): string {
  return view.pageTitle || (view.history.length === 0 && restoredTitles.get(view)) || '';
}
