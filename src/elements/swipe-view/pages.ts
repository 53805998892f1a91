import type { SuruElement } from '../../core/suru-element.js';
import { keepAttributes } from '../../dom/keep-attributes.js';
import { ChildListController } from '../../layout/child-list-controller.js';
import { contentChildrenOf } from '../../layout/takes-room.js';

/** The children of a swipe view that are pages. */
export class Pages {
  readonly #host: SuruElement;
  #known: HTMLElement[] = [];

  constructor(host: SuruElement) {
    this.#host = host;
    new ChildListController(host, ['slot', 'inline', 'popover']);
  }

  get all(): HTMLElement[] {
    if (!this.#host.isHydrated) return [];
    return contentChildrenOf(this.#host).filter((child) => !child.hasAttribute('hidden'));
  }

  /** Makes every page inert but one. An element that is no longer a page stops being inert. */
  exposeOnly(current: HTMLElement | null): void {
    const before = this.#known;
    this.#known = this.all;
    for (const page of before) {
      const { parentElement } = page;
      const isInOtherView = parentElement !== this.#host && parentElement?.matches('u-swipe-view');
      if (!isInOtherView && !this.#known.includes(page)) keepAttributes(page, { inert: false });
    }
    for (const page of this.#known) keepAttributes(page, { inert: page !== current });
  }
}
