import type { ReactiveController } from '@lit/reactive-element';
import { physicsByHost } from '../../controllers/scroll/registry.js';
import { lineHeightOf } from '../../controllers/text/text-geometry.js';
import { emit } from '../../core/emit.js';
import { ResizeWatcher } from '../../core/resize-watcher.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import type { TextArea } from './text-area.js';

/** A view within this many pixels of the bottom is at the bottom. */
const tailMargin = 4;

/** Where CSS cannot, makes a `<textarea>` as large as its text, so that the view does the scrolling. */
function fitToText(field: HTMLElement): void {
  const page = field.parentElement as HTMLElement;
  // The page keeps its size meanwhile, or the view would lose its position.
  Object.assign(page.style, { height: `${page.offsetHeight}px`, width: `${page.offsetWidth}px` });
  Object.assign(field.style, { height: '0', minWidth: '' });
  page.style.width = '';
  const overflow = field.scrollWidth - field.clientWidth;
  if (overflow > 0)
    field.style.minWidth = `${field.scrollWidth + field.offsetLeft + lineHeightOf(field)}px`;
  field.style.height = `${field.scrollHeight}px`;
  page.style.height = '';
}

/** The scrolling view of a text area, in which the editor is always as large as its text. */
export class TextView implements ReactiveController {
  readonly #host: TextArea;
  readonly #editor: () => HTMLElement | null;
  readonly #onResize: () => void;
  readonly #sizes = new ResizeWatcher(() => {
    this.#followTail();
    requestAnimationFrame(() => {
      this.#fit();
      this.#onResize();
    });
  });
  #fitted = '';
  #isAtTail = true;
  #lastTop = 0;

  constructor(host: TextArea, editor: () => HTMLElement | null, onResize: () => void) {
    this.#host = host;
    this.#editor = editor;
    this.#onResize = onResize;
    host.addController(this);
    for (const type of ['pointerenter', 'focusin']) {
      host.addEventListener(type, () => loadScrollView(host));
    }
  }

  get scroller(): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector('u-scroll-view') ?? null;
  }

  readonly onScroll = (): void => {
    loadScrollView(this.#host);
    this.noteReader();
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
    const [{ scroller }, editor] = [this, this.#editor()];
    if (!scroller || !editor || !this.#host.isConnected) return;
    this.#sizes.watch([scroller, editor]);
    this.#fit();
    this.#followTail();
  }

  /** Looks at whether the reader has left the bottom, or come back to it. */
  noteReader(): void {
    const { scroller } = this;
    if (!scroller?.clientHeight) return;
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    if (scrollHeight - clientHeight - scrollTop <= tailMargin) this.#isAtTail = true;
    else if (scrollTop < this.#lastTop || !this.#host.followTail) this.#isAtTail = false;
    this.#lastTop = scrollTop;
  }

  /** Scrolls no further than it must to show a box of the text. */
  reveal(box: () => DOMRect): void {
    const [{ scroller }, editor] = [this, this.#editor()];
    if (!scroller || !editor) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight, scrollWidth, scrollHeight } =
      scroller;
    if (scrollHeight <= clientHeight && scrollWidth <= clientWidth) return;
    const { left, right, top, bottom } = box();
    const padding = 2 * parseFloat(getComputedStyle(editor).paddingTop);
    // Right-to-left scrolling counts from the right.
    const origin = getComputedStyle(scroller).direction === 'rtl' ? scrollWidth - clientWidth : 0;
    scroller.scrollTo(
      Math.min(left, Math.max(scrollLeft + origin, right + padding - clientWidth)) - origin,
      Math.min(top, Math.max(scrollTop, bottom + padding - clientHeight)),
    );
    this.noteReader();
  }

  #followTail(): void {
    const { scroller } = this;
    if (!scroller || !this.#host.followTail) return;
    this.noteReader();
    if (!this.#isAtTail) return;
    scroller.scrollTop = scroller.scrollHeight;
    this.#lastTop = scroller.scrollTop;
  }

  #fit(): void {
    const editor = this.#editor();
    if (editor?.localName !== 'textarea' || CSS.supports('field-sizing', 'content')) return;
    const { font, whiteSpace, wordBreak, overflowWrap } = getComputedStyle(editor);
    const { value, contentWidth } = this.#host;
    const state = [font, whiteSpace, wordBreak, overflowWrap, contentWidth, value].join();
    if (state !== this.#fitted || editor.scrollHeight > editor.clientHeight) fitToText(editor);
    this.#fitted = state;
  }
}
