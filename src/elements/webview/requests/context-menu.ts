import { html, type TemplateResult } from 'lit';
import type { Word } from '../../../i18n/words.js';
import type { Point } from '../../../util/point.js';
import '../../menu/define.js';
import type { Gate } from './request-router.js';
import type { WebView } from '../webview.js';
import type { Say } from '../words.js';
import type { WebRequest } from './types.js';

type Item = [word: Word, isOffered: unknown, run: () => void];

/** The default menu for a right click in a page. */
export function renderContextMenu(
  request: WebRequest<'context-menu'>,
  at: Point,
  view: WebView,
  gate: Gate,
  say: Say,
): TemplateResult {
  const { linkUrl, imageUrl, selectedText } = request;
  // An insecure page has no clipboard.
  const { clipboard } = navigator as Partial<Navigator>;
  const copy = (text: string) => (): void => void clipboard?.writeText(text);
  const open = (url: string) => (): void => gate.requestWindow(url, request.origin);
  const items: Item[] = [
    ['openLinkInTab', view.allows(linkUrl), open(linkUrl)],
    ['copyLink', clipboard && linkUrl, copy(linkUrl)],
    ['openImageInTab', view.allows(imageUrl), open(imageUrl)],
    ['copyText', clipboard && selectedText, copy(selectedText)],
    ['back', view.canGoBack, (): void => view.goBack()],
    ['forward', view.canGoForward, (): void => view.goForward()],
    ['reload', true, (): void => view.reload()],
  ];
  const renderItem = ([word, , run]: Item): TemplateResult => {
    const choose = (): void => {
      request.accept();
      run();
    };
    return html`<u-menu-item @u-triggered=${choose}>${say(word)}</u-menu-item>`;
  };
  return html`
    <u-menu open compact aria-label=${say('pageMenu')} .anchor=${at} @u-closed=${request.reject}>
      ${items.filter(([, isOffered]) => isOffered).map(renderItem)}
    </u-menu>
  `;
}
