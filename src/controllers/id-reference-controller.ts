import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { quote, warn } from '../core/warn.js';
import { whenLoaded } from '../core/when-loaded.js';

/** Follows an id to its element, which may arrive, leave or be replaced at any time. */
export class IdReferenceController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #reference: () => [propertyName: string, id: string];
  #observer?: MutationObserver;
  #found: HTMLElement | null = null;

  constructor(host: ReactiveElement, reference: () => [propertyName: string, id: string]) {
    this.#host = host;
    this.#reference = reference;
    host.addController(this);
  }

  get element(): HTMLElement | null {
    const [, id] = this.#reference();
    if (!id || !this.#host.isConnected) return null;
    return (this.#host.getRootNode() as Document).getElementById(id);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    const host = this.#host;
    const [propertyName, id] = this.#reference();
    this.#found = this.element;
    this.#observer?.disconnect();
    if (!id || !host.isConnected) return;

    this.#observer ??= new MutationObserver(() => {
      if (this.element !== this.#found) host.requestUpdate();
    });
    this.#observer.observe(host.getRootNode(), {
      subtree: true,
      childList: true,
      attributeFilter: ['id'],
    });
    if (this.#found) return;
    whenLoaded(host, () => {
      if (this.element || !host.isConnected || this.#reference()[1] !== id) return;
      warn(
        host,
        `${propertyName} cannot be ${quote(id)}. Use the id of an element in the same tree.`,
      );
    });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#found = null;
  }
}
