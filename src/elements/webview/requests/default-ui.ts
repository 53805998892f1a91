import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Word } from '../../../i18n/words.js';
import type { Point } from '../../../util/point.js';
import { clamp } from '../../../util/range.js';
import '../../menu/define.js';
import '../../tooltip/define.js';
import type { WebView } from '../webview.js';
import type { Say } from '../words.js';
import { renderDialog, type DialogRequest } from './request-dialog.js';
import type { Gate } from './request-router.js';
import type { WebRequest } from './types.js';

type Item = [word: Word, isOffered: unknown, run: () => void];

/** The default menu for a right click in a page. */
function renderContextMenu(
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

/** How far below the pointer's tip a tooltip starts, in pixels. */
const pointerHeight = 16;

const places = new WeakMap<WebRequest, Point>();

/** A page may name any point, but its menus and tooltips start inside its view. */
function placeOf(request: WebRequest<'context-menu' | 'tooltip'>, view: WebView): Point {
  const { left, top, width, height } = view.getBoundingClientRect();
  const drop = request.type === 'tooltip' ? pointerHeight : 0;
  const place = places.get(request) ?? {
    x: left + clamp(request.x * (width / view.offsetWidth), 0, width),
    y: top + clamp(request.y * (height / view.offsetHeight) + drop, 0, height),
  };
  places.set(request, place);
  return place;
}

function isForDialog(request: WebRequest): request is DialogRequest {
  return !['context-menu', 'tooltip', 'new-window'].includes(request.type);
}

function renderOne(
  request: WebRequest,
  view: WebView,
  gate: Gate,
  say: Say,
): TemplateResult | typeof nothing {
  if (isForDialog(request))
    return renderDialog(request, gate.desk, say, () => view.requestUpdate());
  if (request.type === 'new-window') return nothing;
  const at = placeOf(request, view);
  if (request.type === 'context-menu') return renderContextMenu(request, at, view, gate, say);
  return html`
    <u-tooltip
      open
      placement="bottom-start"
      text=${request.text}
      .anchor=${at}
      @u-closed=${request.reject}
    ></u-tooltip>
  `;
}

/** The view's own dialog, menu or tooltip for the request whose turn it is. */
export function renderRequests(view: WebView, gate: Gate, say: Say): unknown {
  const { waiting } = gate.desk;
  const request = waiting.find(isForDialog) ?? waiting[0];
  return request ? keyed(request, renderOne(request, view, gate, say)) : nothing;
}
