import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { Repeater } from '../../dom/repeater.js';

export interface StepperOwner {
  readonly step: (count: number) => void;
  /** The user has let go. */
  readonly finish: () => void;
}

/**
 * A click steps once, and a held press goes on stepping. Nothing happens as a press begins, since a
 * finger may be about to scroll.
 */
export class Steppers implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #owner: StepperOwner;
  readonly #repeater = new Repeater();
  #press?: AbortController;
  #hasRepeated = false;

  constructor(host: ReactiveElement, owner: StepperOwner) {
    this.#host = host;
    this.#owner = owner;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#release();
  }

  press(event: PointerEvent, count: number): void {
    if (event.button !== 0) return;
    this.#release();
    this.#hasRepeated = false;
    if (event.pointerType === 'mouse') this.#host.focus({ preventScroll: true });
    this.#repeater.start(() => {
      this.#hasRepeated = true;
      this.#owner.step(count);
    });

    const { signal } = (this.#press = new AbortController());
    const button = event.currentTarget as HTMLElement;
    const view = button.ownerDocument.defaultView;
    button.addEventListener('pointerleave', this.#release, { signal });
    // A long touch would otherwise open a menu.
    button.addEventListener('contextmenu', (menu) => menu.preventDefault(), { signal });
    for (const type of ['pointerup', 'pointercancel', 'blur']) {
      view?.addEventListener(type, this.#release, { capture: type !== 'blur', signal });
    }
  }

  click(count: number): void {
    if (!this.#hasRepeated) this.#owner.step(count);
    this.#hasRepeated = false;
    this.#owner.finish();
  }

  readonly #release = (): void => {
    this.#repeater.stop();
    this.#press?.abort();
    if (this.#hasRepeated) this.#owner.finish();
  };
}
