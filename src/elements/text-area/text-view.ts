import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { emit } from '../../core/emit.js';
import { beforePaint } from '../../dom/layout-queue.js';
import { lendAttributes } from '../../dom/lend-attributes.js';
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { physicsByHost } from '../../scroll/registry.js';
import { readsRightToLeft } from '../../text/segments.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { fitToText, helpFirefox } from './browser-fixes.js';
import { pageByKey, revealCursor, type CursorHost } from './cursor-movement.js';

interface ViewHost extends ReactiveElement, CursorHost {
  readonly followTail: boolean;
  readonly displayText: string;
  positionToRectangle(position: number): DOMRect;
}

/** A view within this many pixels of the bottom is at the bottom. */
const tailMargin = 4;

const longParagraphLength = 20_000;

/** Jumps a long paragraph's length at a time, so that it reads very little of a text of short lines. */
function hasLongParagraph(text: string): boolean {
  for (let start = 0; start + longParagraphLength <= text.length;) {
    const lineBreak = text.lastIndexOf('\n', start + longParagraphLength - 1);
    if (lineBreak < start) return true;
    start = lineBreak + 1;
  }
  return false;
}

/** The scrolling view of a text area, in which the editor is always as large as its text. */
export class TextView implements ReactiveController {
  /** Whether the next update scrolls to the cursor. */
  wantsCursorInView = false;

  readonly #host: ViewHost;
  readonly #editor: () => HTMLElement | null;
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

  constructor(host: ViewHost, editor: () => HTMLElement | null, onResize: () => void) {
    this.#host = host;
    this.#editor = editor;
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
    host.addEventListener('keydown', (event) => {
      if (this.scroller) pageByKey(host, this.scroller, event);
    });
  }

  get scroller(): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector('u-scroll-view') ?? null;
  }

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
    const [{ scroller }, editor] = [this, this.#editor()];
    if (scroller && editor && this.#host.isConnected) {
      this.#sizes.watch([scroller, editor]);
      helpFirefox(this.#host, scroller, () => this.#revealCursor());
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
    const { scroller } = this;
    if (!scroller || (this.#isAtTail && this.#host.followTail) || scroller.scrollTop === 0) {
      remove();
      return;
    }
    const top = scroller.scrollTop - this.#host.positionToRectangle(position).y;
    remove();
    scroller.scrollTop = top;
    this.#lastTop = scroller.scrollTop;
  }

  /** Looks at whether the reader has left the bottom, or come back to it. */
  #noteReader(): void {
    const { scroller } = this;
    if (!scroller?.clientHeight) return;
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    if (scrollHeight - clientHeight - scrollTop <= tailMargin) this.#isAtTail = true;
    else if (scrollTop < this.#lastTop || !this.#host.followTail) this.#isAtTail = false;
    this.#lastTop = scrollTop;
  }

  #revealCursor(): void {
    const [{ scroller }, editor] = [this, this.#editor()];
    if (scroller && editor) revealCursor(this.#host, scroller, editor);
    this.#noteReader();
  }

  /**
   * Where each paragraph follows its own direction, Chromium reads through the paragraph again for
   * every line. So a text with a very long one takes a single direction, from its first letter.
   */
  #setDirection(text: string): void {
    const editor = this.#editor();
    const direction = hasLongParagraph(text) && (readsRightToLeft(text) ? 'rtl' : 'ltr');
    if (editor) lendAttributes(editor, { 'data-direction': direction });
  }

  #followTail(): void {
    const { scroller } = this;
    if (!scroller || !this.#host.followTail) return;
    this.#noteReader();
    if (!this.#isAtTail) return;
    scroller.scrollTop = scroller.scrollHeight;
    this.#lastTop = scroller.scrollTop;
  }

  get #needsFitting(): boolean {
    return this.#editor()?.localName === 'textarea' && !CSS.supports('field-sizing', 'content');
  }

  #fit(): void {
    if (this.#needsFitting) fitToText(this.#editor() as HTMLTextAreaElement);
  }
}
