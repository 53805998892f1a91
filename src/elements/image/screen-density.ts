import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { ResizeWatcher } from '../../dom/resize-watcher.js';
import { units } from '../../dom/units.js';

/** Follows how many device pixels a grid unit covers at an element, while that renders a ruler. */
export class ScreenDensity implements ReactiveController {
  /** Unknown until it has been measured. */
  value?: number;

  readonly #host: ReactiveElement;
  readonly #findRuler: () => Element | null;
  #ruler: Element | null = null;
  #resolution?: MediaQueryList;

  /** @param findRuler Gives a box that is one grid unit wide. */
  constructor(host: ReactiveElement, findRuler: () => Element | null) {
    this.#host = host;
    this.#findRuler = findRuler;
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    this.#follow(this.#host.isConnected ? this.#findRuler() : null);
  }

  hostDisconnected(): void {
    this.#follow(null);
  }

  #follow(ruler: Element | null): void {
    if (ruler === this.#ruler) return;
    this.#ruler = ruler;
    this.value = undefined;
    this.#sizes.watch(ruler ? [ruler] : []);
    this.#resolution?.removeEventListener('change', this.#measure);
    // A hidden ruler is never reported, so measure anyway, once any theme around it has rendered.
    if (ruler) setTimeout(this.#measure);
  }

  readonly #measure = (): void => {
    const view = this.#ruler?.ownerDocument.defaultView;
    if (!view) return;
    this.#resolution?.removeEventListener('change', this.#measure);
    this.#resolution = view.matchMedia(`(resolution:${view.devicePixelRatio}dppx)`);
    this.#resolution.addEventListener('change', this.#measure);
    const value = units.gu(view.devicePixelRatio, this.#host);
    if (value !== this.value) this.#host.requestUpdate();
    this.value = value;
  };

  readonly #sizes = new ResizeWatcher(this.#measure);
}
