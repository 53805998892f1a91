import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { observeInherited } from '../dom/flat-tree.js';
import type { ScrollPhysicsController } from './scroll-physics-controller.js';

const watched = new Set<ScrollPhysicsController>();
let observer: MutationObserver | undefined;

function reportScrolls(): void {
  for (const physics of watched) {
    const { min, max } = physics.lastKnown('x').extent;
    if (max > min) physics.scroller?.dispatchEvent(new Event('scroll'));
  }
}

/**
 * A change of `dir` sends a sideways scroller back to its start. This fires the `scroll` event for
 * that, which Firefox leaves out.
 */
export class DirectionWatcher implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #physics: ScrollPhysicsController;

  constructor(host: ReactiveElement, physics: ScrollPhysicsController) {
    this.#host = host;
    this.#physics = physics;
    host.addController(this);
  }

  hostConnected(): void {
    if (typeof MutationObserver === 'undefined') return;
    observeInherited((observer ??= new MutationObserver(reportScrolls)), this.#host, 'dir');
    watched.add(this.#physics);
  }

  hostDisconnected(): void {
    watched.delete(this.#physics);
  }
}
