import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { emit } from '../../core/emit.js';
import { isRightToLeft } from '../../dom/flat-tree.js';
import { hasModifier } from '../../dom/keys.js';
import { beforePaint } from '../../dom/layout-queue.js';
import { lendAttributes } from '../../dom/lend-attributes.js';
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { physicsByHost } from '../../scroll/registry.js';
import { readsRightToLeft } from '../../text/segments.js';
import { paddingOf, pointInContent } from '../../text/text-geometry.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { fitToText } from './fit-to-text.js';
import { extrasCode } from './on-demand.js';

interface ViewHost extends ReactiveElement {
  readonly length: number;
  readonly paintedHeight: number;
  readonly cursorRectangle: DOMRect;
  readonly followTail: boolean;
  readonly displayText: string;
  cursorPosition: number;
  moveCursorSelection(position: number, mode: 'select-characters'): void;
  positionAt(x: number, y: number): number;
  positionToRectangle(position: number): DOMRect;
}

/** A view within this many pixels of the bottom is at the bottom. */
const tailMargin = 4;

const longParagraphLength = 20_000;

/**
 * Jumps a long paragraph's length at a time, so that it reads very little of a text of short lines.
 * Only `\n` ends a paragraph, since a native field turns `\r` into that.
 */
function hasLongParagraph(text: string): boolean {
  for (let start = 0; start + longParagraphLength <= text.length;) {
    const lineBreak = text.lastIndexOf('\n', start + longParagraphLength - 1);
    if (lineBreak < start) return true;
    start = lineBreak + 1;
  }
  return false;
}

/** Scrolls a text area, to its cursor or its tail. The editor is always as large as its text. */
export class TextView implements ReactiveController {
  /** Whether the next update scrolls to the cursor. */
  wantsCursorInView = false;

  readonly #host: ViewHost;
  readonly #onResize: () => void;
  readonly #sizes = new ResizeWatcher(() => {
    this.#followTail();
    requestAnimationFrame(() => {
      this.#fit();
      this.#onResize();
    });
  });
  readonly #settleBeforePaint = beforePaint(() => this.settle());
  readonly #revealBeforePaint = beforePaint(() => {
    if (this.wantsCursorInView) this.#revealCursor();
    this.wantsCursorInView = false;
  });
  #isSettled = true;
  #isAtTail = true;
  #lastTop = 0;

  constructor(host: ViewHost, onResize: () => void) {
    this.#host = host;
    this.#onResize = onResize;
    host.addController(this);
    for (const type of ['pointerenter', 'focusin']) {
      host.addEventListener(type, () => loadScrollView(host));
    }
    // The browser lays out a paste before it fires `input`.
    host.addEventListener('beforeinput', ({ data }) => {
      if (data && hasLongParagraph(data)) this.#setDirection(data);
    });
    host.addEventListener('input', () => {
      // The browser scrolled to the cursor before the editor had grown to hold it.
      if (this.#needsFitting) requestAnimationFrame(() => this.#revealCursor());
    });
    host.addEventListener('keydown', (event) => this.#pageByKey(event));
  }

  /** The editor is only as tall as its text, and a press in the frame below it should not miss. */
  readonly onFramePress = (press: MouseEvent): void => {
    const [host, editor] = [this.#host, this.#editor];
    if (!editor || press.composedPath().includes(editor) || press.defaultPrevented) return;
    press.preventDefault();
    if (host.matches(':disabled')) return;
    const { x, y } = pointInContent(editor, press);
    host.cursorPosition = y > host.paintedHeight ? host.length : host.positionAt(x, y);
    editor.focus({ preventScroll: true });
  };

  readonly onScroll = (): void => {
    loadScrollView(this.#host);
    this.#noteReader();
    this.#host.dispatchEvent(new Event('scroll'));
  };

  /** Lets a `<u-scrollbar>` of the page's attach to the text area. */
  readonly onViewChanged = ({
    detail,
    currentTarget,
  }: HTMLElementEventMap['u-view-changed']): void => {
    const physics = physicsByHost.get(currentTarget as HTMLElement);
    if (physics) physicsByHost.set(this.#host, physics);
    emit(this.#host, 'u-view-changed', detail);
  };

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#sizes.watch();
  }

  /** Call this after each update, once the editor has its text. */
  refresh(): void {
    this.#setDirection(this.#host.displayText);
    const [scroller, editor] = [this.#scroller, this.#editor];
    if (scroller && editor && this.#host.isConnected) {
      this.#sizes.watch([scroller, editor]);
      if (CSS.supports('-moz-appearance', 'none'))
        extrasCode.for(this.#host)?.helpFirefox(this.#host, scroller, () => this.#revealCursor());
      this.#isSettled = false;
      this.#settleBeforePaint();
    }
    if (this.wantsCursorInView) this.#revealBeforePaint();
  }

  /** Catches up with the text. That costs a layout, so it waits for the paint unless something asks. */
  settle(): void {
    if (this.#isSettled) return;
    this.#isSettled = true;
    this.#fit();
    this.#followTail();
  }

  /** Call this before the text grows, after which it cannot be told whether the reader was at the end. */
  expectMoreText(): void {
    if (this.#isSettled) this.#noteReader();
  }

  /** Runs a removal of the text before a position, and keeps still what the reader is looking at. */
  keepPlaceThrough(position: number, remove: () => void): void {
    const scroller = this.#scroller;
    if (!scroller || (this.#isAtTail && this.#host.followTail) || scroller.scrollTop === 0) {
      remove();
      return;
    }
    const top = scroller.scrollTop - this.#host.positionToRectangle(position).y;
    remove();
    scroller.scrollTop = top;
    this.#lastTop = scroller.scrollTop;
  }

  get #scroller(): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector('u-scroll-view') ?? null;
  }

  get #editor(): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector('[part=control]') ?? null;
  }

  /** Looks at whether the reader has left the bottom, or come back to it. */
  #noteReader(): void {
    const scroller = this.#scroller;
    if (!scroller?.clientHeight) return;
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    if (scrollHeight - clientHeight - scrollTop <= tailMargin) this.#isAtTail = true;
    else if (scrollTop < this.#lastTop || !this.#host.followTail) this.#isAtTail = false;
    this.#lastTop = scrollTop;
  }

  /** Scrolls no further than it must to show the cursor. */
  #revealCursor(): void {
    const [view, editor] = [this.#scroller, this.#editor];
    if (!view || !editor) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight, scrollWidth, scrollHeight } = view;
    if (scrollHeight > clientHeight || scrollWidth > clientWidth) {
      const { left, right, top, bottom } = this.#host.cursorRectangle;
      const padding = paddingOf(editor);
      // Right-to-left scrolling counts from the right.
      const origin = isRightToLeft(view) ? scrollWidth - clientWidth : 0;
      view.scrollTo(
        Math.min(left, Math.max(scrollLeft + origin, right + padding - clientWidth)) - origin,
        Math.min(top, Math.max(scrollTop, bottom + padding - clientHeight)),
      );
    }
    this.#noteReader();
  }

  /** The browser would page by the height of the editor, which is that of the whole text. */
  #pageByKey(event: KeyboardEvent): void {
    const [host, view] = [this.#host, this.#scroller];
    const sign = { PageDown: 1, PageUp: -1 }[event.key];
    if (!view || !sign || hasModifier(event) || event.defaultPrevented || event.isComposing) return;
    event.preventDefault();
    const { x, y, height } = host.cursorRectangle;
    const distance = sign * height * Math.max(1, Math.floor(view.clientHeight / height) - 1);
    const target = y + height / 2 + distance;
    const position =
      target < 0 ? 0 : target > host.paintedHeight ? host.length : host.positionAt(x, target);
    view.scrollTop += distance;
    if (event.shiftKey) host.moveCursorSelection(position, 'select-characters');
    else host.cursorPosition = position;
  }

  /**
   * Where each paragraph follows its own direction, Chromium reads through the paragraph again for
   * every line. So a text with a very long one takes a single direction, from its first letter.
   */
  #setDirection(text: string): void {
    const direction = hasLongParagraph(text) && (readsRightToLeft(text) ? 'rtl' : 'ltr');
    if (this.#editor) lendAttributes(this.#editor, { 'data-direction': direction });
  }

  #followTail(): void {
    const scroller = this.#scroller;
    if (!scroller || !this.#host.followTail) return;
    this.#noteReader();
    if (!this.#isAtTail) return;
    scroller.scrollTop = scroller.scrollHeight;
    this.#lastTop = scroller.scrollTop;
  }

  get #needsFitting(): boolean {
    return this.#editor?.localName === 'textarea' && !CSS.supports('field-sizing', 'content');
  }

  #fit(): void {
    if (this.#needsFitting) fitToText(this.#editor as HTMLTextAreaElement);
  }
}
