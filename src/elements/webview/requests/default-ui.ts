import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { WordsController } from '../../../i18n/words-controller.js';
import type { Word } from '../../../i18n/words.js';
import type { Point } from '../../../util/point.js';
import '../../menu/define.js';
import '../../tooltip/define.js';
import { clamp } from '../../../util/range.js';
import { renderDialog, type DialogRequest } from './request-dialog.js';
import type { RequestRouter } from './request-router.js';
import type { WebRequest } from './types.js';

/** The web view, as far as its default dialogs and menus use it. */
interface RequestingView extends HTMLElement {
  readonly canGoBack: boolean;
  readonly canGoForward: boolean;
  allows(url: string): boolean;
  goBack(): void;
  goForward(): void;
  reload(): void;
  requestUpdate(): void;
}

type MenuEntry = [word: Word, isOffered: unknown, run: () => void];

/** The default menu for a right click in a page. */
function renderContextMenu(
  request: WebRequest<'context-menu'>,
  at: Point,
  view: RequestingView,
  router: RequestRouter,
  words: WordsController,
): TemplateResult {
  const { linkUrl, imageUrl, selectedText } = request;
  // An insecure page has no clipboard.
  const { clipboard } = navigator as Partial<Navigator>;
  const copy = (text: string) => (): void => void clipboard?.writeText(text);
  const open = (url: string) => (): void => router.requestWindow(url, request.origin);
  const items: MenuEntry[] = [
    ['openLinkInTab', view.allows(linkUrl), open(linkUrl)],
    ['copyLink', clipboard && linkUrl, copy(linkUrl)],
    ['openImageInTab', view.allows(imageUrl), open(imageUrl)],
    ['copyText', clipboard && selectedText, copy(selectedText)],
    ['back', view.canGoBack, (): void => view.goBack()],
    ['forward', view.canGoForward, (): void => view.goForward()],
    ['reload', true, (): void => view.reload()],
  ];
  const renderItem = ([word, , run]: MenuEntry): TemplateResult => {
    const choose = (): void => {
      request.accept();
      run();
    };
    return html`<u-menu-item @u-triggered=${choose}>${words.get(word)}</u-menu-item>`;
  };
  return html`
    <u-menu
      open
      compact
      aria-label=${words.get('pageMenu')}
      .anchor=${at}
      @u-closed=${request.reject}
    >
      ${items.filter(([, isOffered]) => isOffered).map(renderItem)}
    </u-menu>
  `;
}

/** How far below the pointer's tip a tooltip starts, in pixels. */
const pointerHeight = 16;

const anchors = new WeakMap<WebRequest, Point>();

/** A page may name any point, but its menus and tooltips start inside its view. */
function anchorOf(request: WebRequest<'context-menu' | 'tooltip'>, view: RequestingView): Point {
  const { left, top, width, height } = view.getBoundingClientRect();
  const drop = request.type === 'tooltip' ? pointerHeight : 0;
  const anchor = anchors.get(request) ?? {
    x: left + clamp(request.x * (width / view.offsetWidth), 0, width),
    y: top + clamp(request.y * (height / view.offsetHeight) + drop, 0, height),
  };
  anchors.set(request, anchor);
  return anchor;
}

function isForDialog(request: WebRequest): request is DialogRequest {
  return !['context-menu', 'tooltip', 'new-window'].includes(request.type);
}

function renderOne(
  request: WebRequest,
  view: RequestingView,
  router: RequestRouter,
  words: WordsController,
): TemplateResult | typeof nothing {
  if (isForDialog(request))
    return renderDialog(request, router.queue, words, () => view.requestUpdate());
  if (request.type === 'new-window') return nothing;
  const at = anchorOf(request, view);
  if (request.type === 'context-menu') return renderContextMenu(request, at, view, router, words);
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

/** The view's own dialog, menu or tooltip for the first waiting request. Dialogs go first. */
export function renderRequests(
  view: RequestingView,
  router: RequestRouter,
  words: WordsController,
): unknown {
  const { waiting } = router.queue;
  const request = waiting.find(isForDialog) ?? waiting[0];
  return request ? keyed(request, renderOne(request, view, router, words)) : nothing;
}
