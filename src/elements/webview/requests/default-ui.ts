import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Word } from '../../../i18n/words.js';
import type { Point } from '../../../util/point.js';
import { clamp } from '../../../util/range.js';
import '../../menu/define.js';
import '../../tooltip/define.js';
import type { WebViewBase } from '../webview-base.js';
import { RequestDialog } from './request-dialog.js';
import { isForDialog, type RequestQueue } from './request-queue.js';
import type { WebRequest } from './types.js';

/** The web view, as far as its default dialogs and menus use it. */
interface RequestingView extends WebViewBase {
  readonly canGoBack: boolean;
  readonly canGoForward: boolean;
  allows(url: string): boolean;
  goBack(): void;
  goForward(): void;
  reload(): void;
}

type MenuEntry = [word: Word, isOffered: unknown, run: () => void];

/** How far below the pointer's tip a tooltip starts, in pixels. */
const pointerHeight = 16;

/** The dialog, menu or tooltip for a request that the application has left to the view. */
export class DefaultUi {
  readonly #view: RequestingView;
  readonly #requests: RequestQueue;
  readonly #dialogs = new WeakMap<WebRequest, RequestDialog>();
  readonly #anchors = new WeakMap<WebRequest, Point>();

  constructor(view: RequestingView, requests: RequestQueue) {
    this.#view = view;
    this.#requests = requests;
  }

  /** Shows one request at a time, and dialogs first. */
  render(): unknown {
    const { waiting } = this.#requests;
    const request = waiting.find(isForDialog) ?? waiting[0];
    if (!request || request.type === 'new-window') return nothing;
    if (request.type === 'tooltip') return keyed(request, this.#renderTooltip(request));
    if (request.type === 'context-menu') return keyed(request, this.#renderMenu(request));
    const dialog = this.#dialogs.get(request) ?? new RequestDialog(request, this.#view);
    this.#dialogs.set(request, dialog);
    return keyed(request, dialog.render(this.#requests));
  }

  #renderTooltip(request: WebRequest<'tooltip'>): TemplateResult {
    return html`
      <u-tooltip
        open
        placement="bottom-start"
        text=${request.text}
        .anchor=${this.#anchorOf(request, pointerHeight)}
        @u-closed=${request.reject}
      ></u-tooltip>
    `;
  }

  #renderMenu(request: WebRequest<'context-menu'>): TemplateResult {
    const view = this.#view;
    const { linkUrl, imageUrl, selectedText } = request;
    // An insecure page has no clipboard.
    const { clipboard } = navigator as Partial<Navigator>;
    const copy = (text: string) => (): void => void clipboard?.writeText(text);
    const open = (url: string) => (): void => this.#requests.requestWindow(url, request.origin);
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
      return html`<u-menu-item @u-triggered=${choose}>${view.localize(word)}</u-menu-item>`;
    };
    const label = view.localize('pageMenu');
    const anchor = this.#anchorOf(request);
    return html`
      <u-menu open compact aria-label=${label} .anchor=${anchor} @u-closed=${request.reject}>
        ${items.filter(([, isOffered]) => isOffered).map(renderItem)}
      </u-menu>
    `;
  }

  /** A page may name any point, but its menus and tooltips start inside its view. */
  #anchorOf(request: WebRequest<'context-menu' | 'tooltip'>, drop = 0): Point {
    const { left, top, width, height } = this.#view.getBoundingClientRect();
    const anchor = this.#anchors.get(request) ?? {
      x: left + clamp(request.x * (width / this.#view.offsetWidth), 0, width),
      y: top + clamp(request.y * (height / this.#view.offsetHeight) + drop, 0, height),
    };
    this.#anchors.set(request, anchor);
    return anchor;
  }
}
