import { keepAttributes } from '../../dom/keep-attributes.js';
import { contentChildrenOf } from '../../layout/takes-room.js';
import type { Entry } from './entries.js';
import { columnAttribute } from './page-display.js';

/** A mark for a morph to strip, where the markup has no page to carry one. */
const guardAttribute = 'data-u-guard';

/**
 * Undoes what a morph does to the pages on a stack: it removes those that the stack added, and hides
 * those that the markup hides. Unlike a script that means to, it strips the stack's marks as it goes.
 */
export class MorphGuard {
  readonly #stack: HTMLElement;
  #entries: readonly Entry[] = [];
  #observer?: MutationObserver;
  #focused?: HTMLElement;

  constructor(stack: HTMLElement) {
    this.#stack = stack;
    stack.addEventListener('focusin', (event) => {
      this.#focused = event.composedPath()[0] as HTMLElement;
    });
    // Chromium fires this for an element that is about to be removed, too.
    stack.addEventListener('focusout', () =>
      queueMicrotask(() => {
        if (this.#focused?.isConnected && !this.#focused.matches(':focus'))
          this.#focused = undefined;
      }),
    );
  }

  /** Call this once the pages have their marks. */
  watch(entries: readonly Entry[], isOwned: (page: HTMLElement) => boolean): void {
    const stack = this.#stack;
    this.#entries = entries;
    const observer = (this.#observer ??= new MutationObserver((records) => this.mend(records)));
    observer.disconnect();
    if (entries.length === 0) return;
    const page = contentChildrenOf(stack).find((child) => !isOwned(child));
    const marked = page ?? stack.querySelector(':scope > template') ?? stack;
    if (!page) keepAttributes(marked, { [guardAttribute]: true });
    const attributeFilter = [page ? columnAttribute : guardAttribute];
    observer.observe(marked, { attributeFilter, attributeOldValue: true });
  }

  /** Call this before the children are taken in, since the observer may not have been told yet. */
  mend(records = this.#observer?.takeRecords() ?? []): void {
    const stack = this.#stack;
    // The mark may have been put back already.
    const isStripped = ({ target, attributeName, oldValue }: MutationRecord): boolean =>
      stack.contains(target) &&
      (oldValue === null || !(target as Element).hasAttribute(attributeName as string));
    if (!records.some(isStripped)) return;
    for (const { page } of this.#entries.slice(1)) page.hidden = false;
    const lost = this.#entries.filter(({ page, isOwned }) => isOwned && !page.parentNode);
    if (lost.length === 0) return;
    stack.append(...lost.map(({ page }) => page));
    const { activeElement, body } = stack.ownerDocument;
    if (activeElement === body) this.#focused?.focus({ preventScroll: true });
  }
}
