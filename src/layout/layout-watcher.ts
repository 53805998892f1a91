import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { ResizeWatcher } from '../dom/resize-watcher.js';

/** Updates a layout when the boxes that it measures change size. */
export class LayoutWatcher implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #boxes: () => (Element | null | undefined)[];
  // An update changes sizes, which a resize observer would report as an error.
  readonly #sizes = new ResizeWatcher(() => this.#updateNextFrame());

  constructor(host: ReactiveElement, boxes: () => (Element | null | undefined)[]) {
    this.#host = host;
    this.#boxes = boxes;
    host.addController(this);
  }

  hostConnected(): void {
    // The host's ancestors may render after its first update, so measure again before the paint.
    if (typeof requestAnimationFrame !== 'undefined') this.#updateNextFrame();
  }

  hostUpdated(): void {
    if (this.#host.isConnected) this.#sizes.watch(this.#boxes().flatMap((box) => box ?? []));
  }

  hostDisconnected(): void {
    this.#sizes.watch();
  }

  #updateNextFrame(): void {
    requestAnimationFrame(() => this.#host.requestUpdate());
  }
}
