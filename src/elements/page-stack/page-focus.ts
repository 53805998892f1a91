import { focusedElement, focusFirst, tabStops } from '../../controllers/focus/tab-stops.js';
import { finishRendering } from '../../core/finish-rendering.js';
import { encloses, flatDescendants } from '../../core/flat-tree.js';

/** Remembers the focus of each page of a stack, and never leaves it on one that is hidden. */
export class PageFocus {
  readonly #stack: HTMLElement;
  readonly #last = new WeakMap<Element, HTMLElement>();

  constructor(stack: HTMLElement) {
    this.#stack = stack;
    stack.addEventListener('focusin', () => this.#note());
  }

  /**
   * Call this before pages are hidden, and what it gives after. That takes the page to go to, and
   * whether it is new on the stack.
   */
  leave(pages: readonly HTMLElement[]): (next: HTMLElement, isNew: boolean) => void {
    const focused = this.#note();
    const isLost = focused ? pages.some((page) => encloses(page, focused)) : pages.length > 0;
    return (next, isNew) => {
      if (isNew) this.#last.delete(next);
      if (!isLost && !isNew) return;
      finishRendering(next);
      const inside = flatDescendants(next, ({ inert }) => !inert);
      const asking = isNew ? inside.filter(({ autofocus }) => autofocus) : [];
      const options = { preventScroll: true };
      if (focusFirst(asking, options) || !isLost) return;
      const last = this.#last.get(next);
      const titles = inside.filter(({ role }) => role === 'heading');
      focusFirst([...(last ? [last] : []), ...titles, ...tabStops(next)], options);
    };
  }

  #note(): HTMLElement | undefined {
    const focused = focusedElement(this.#stack.ownerDocument);
    const page = [...this.#stack.children].find((child) => encloses(child, focused));
    if (page && focused) this.#last.set(page, focused);
    return focused;
  }
}
