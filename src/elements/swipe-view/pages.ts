import type { ReactiveController } from '@lit/reactive-element';
import { contentChildrenOf } from '../../controllers/layout/takes-room.js';
import { lendAttributes } from '../../core/lend-attributes.js';
import type { SuruElement } from '../../core/suru-element.js';

/**
 * The children of a swipe view that are pages. Unlike `ChildrenController` it ignores their
 * insides, where a list may be recycling rows on every frame.
 */
export class Pages implements ReactiveController {
  readonly #host: SuruElement;
  #observer?: MutationObserver;
  #known: HTMLElement[] = [];

  constructor(host: SuruElement) {
    this.#host = host;
    host.addController(this);
  }

  get all(): HTMLElement[] {
    if (!this.#host.seesPage) return [];
    return contentChildrenOf(this.#host).filter((child) => !child.hasAttribute('hidden'));
  }

  /** Makes every page inert but one, and gives back those that have left. */
  exposeOnly(current: HTMLElement | null): void {
    const before = this.#known;
    this.#known = this.all;
    for (const page of before) {
      const { parentElement } = page;
      const isInOtherView = parentElement !== this.#host && parentElement?.matches('u-swipe-view');
      if (!isInOtherView && !this.#known.includes(page)) lendAttributes(page, { inert: false });
    }
    for (const page of this.#known) lendAttributes(page, { inert: page !== current });
  }

  hostUpdate(): void {
    const observer = (this.#observer ??= new MutationObserver(() => this.#host.requestUpdate()));
    observer.disconnect();
    observer.observe(this.#host, { childList: true });
    for (const child of this.#children) {
      observer.observe(child, { attributeFilter: ['hidden', 'slot', 'inline', 'popover'] });
    }
  }

  get #children(): HTMLElement[] {
    return this.#host.seesPage ? ([...this.#host.children] as HTMLElement[]) : [];
  }
}
