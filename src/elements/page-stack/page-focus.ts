import { focusedElement, focusFirst, tabStops } from '../../a11y/tab-stops.js';
import { finishRendering } from '../../dom/finish-rendering.js';
import { encloses, flatDescendants, lineage } from '../../dom/flat-tree.js';

const options = { preventScroll: true };

/** A change of the pages that show. */
export interface PageChange {
  readonly top: HTMLElement;
  /** Whether the top page was not on the stack before. */
  readonly isNew: boolean;
  readonly arriving: readonly HTMLElement[];
}

/** Remembers the focus of each page of a stack, and never leaves it on one that is hidden. */
export class PageFocus {
  readonly #stack: HTMLElement;
  readonly #last = new WeakMap<Element, HTMLElement>();
  /** The page that was hidden while it had the focus, and where the focus went instead. */
  #displaced?: { from?: HTMLElement; to?: HTMLElement };
  #waiting?: AbortController;
  #lateContent?: MutationObserver;

  constructor(stack: HTMLElement) {
    this.#stack = stack;
    stack.addEventListener('focusin', () => this.#remember());
  }

  /** Call this before pages are hidden, and call the function that it gives afterwards. */
  leave(pages: readonly HTMLElement[]): (change: PageChange) => void {
    const focused = this.#remember();
    const from = pages.find((page) => encloses(page, focused));
    return ({ top, isNew, arriving }) => {
      if (isNew) this.#last.delete(top);
      if (pages.length > 0) this.#lateContent?.disconnect();
      if (pages.length > 0) this.#refocusAfterOverlays(top);
      if (isNew && this.#autofocus(top)) return;

      const displaced = this.#displaced;
      if (from ?? (!focused && pages.length > 0)) {
        this.#enter(top);
        this.#displaced = { from, to: this.#focused };
      } else if (displaced?.from && arriving.includes(displaced.from) && displaced.to === focused) {
        this.#enter(displaced.from);
      }
    };
  }

  get #focused(): HTMLElement | undefined {
    return focusedElement(this.#stack.ownerDocument);
  }

  #autofocus(page: HTMLElement): boolean {
    const candidates = this.#insideOf(page).filter(({ autofocus }) => autofocus);
    return focusFirst(candidates, options);
  }

  #enter(page: HTMLElement): void {
    const last = this.#last.get(page);
    const titles = this.#insideOf(page).filter(({ role }) => role === 'heading');
    const candidates = [...(last ? [last] : []), ...titles, ...tabStops(page)];
    if (focusFirst(candidates, options)) return;
    const start = this.#stack.shadowRoot?.querySelector<HTMLElement>('.start');
    start?.focus(options);

    // A framework fills a page only once it has heard that the page is on show.
    this.#lateContent?.disconnect();
    const observer = (this.#lateContent = new MutationObserver(() => {
      observer.disconnect();
      if (this.#focused === start && !this.#autofocus(page)) this.#enter(page);
    }));
    observer.observe(page, { childList: true, subtree: true });
  }

  #insideOf(page: HTMLElement): HTMLElement[] {
    finishRendering(page);
    return flatDescendants(page, ({ inert }) => !inert);
  }

  /** Removes the listeners on the stack's root node, which would keep a removed stack alive. */
  release(): void {
    this.#waiting?.abort();
  }

  /** A drawer or dialog that closes next gives the focus back to a page that is hidden by then. */
  #refocusAfterOverlays(top: HTMLElement): void {
    this.release();
    const waiting = (this.#waiting = new AbortController());
    const listening = { capture: true, signal: waiting.signal };
    const root = this.#stack.getRootNode();
    const refocus = (): void => {
      if (!this.#focused?.checkVisibility()) this.#enter(top);
    };
    root.addEventListener('u-closed', refocus, listening);
    for (const type of ['pointerdown', 'keydown'])
      root.addEventListener(type, () => waiting.abort(), listening);
  }

  #remember(): HTMLElement | undefined {
    const focused = this.#focused;
    const page = lineage(focused).find((node) => node.parentNode === this.#stack);
    if (page && focused) this.#last.set(page, focused);
    return focused;
  }
}
