import type { ReactiveController } from '@lit/reactive-element';
import type { SuruElement } from '../core/suru-element.js';

/**
 * Updates a layout when its children come, go or are hidden. A layout may hold a whole application,
 * or a list that recycles rows on every frame, so unlike `ChildrenController` this looks no deeper.
 */
export class ChildListController implements ReactiveController {
  readonly #host: SuruElement;
  readonly #attributeFilter: string[];
  #observer?: MutationObserver;

  /** @param attributes Attributes of children, beside `hidden`, that the host cares about. */
  constructor(host: SuruElement, attributes: readonly string[]) {
    this.#host = host;
    this.#attributeFilter = ['hidden', ...attributes];
    host.addController(this);
  }

  hostConnected(): void {
    this.#refresh();
  }

  #refresh(): void {
    const observer = (this.#observer ??= new MutationObserver(() => this.#refresh()));
    observer.disconnect();
    observer.observe(this.#host, { childList: true });
    for (const child of this.#host.children) {
      observer.observe(child, { attributeFilter: this.#attributeFilter });
    }
    this.#host.requestUpdate();
  }
}
