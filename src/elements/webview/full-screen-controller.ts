import type { ReactiveController } from '@lit/reactive-element';
import { encloses } from '../../dom/flat-tree.js';
import type { WebViewBase } from './webview-base.js';

/** Follows whether a view, or the page in it, fills the screen. */
export class FullScreenController implements ReactiveController {
  isOn = false;

  readonly #view: WebViewBase;
  readonly #onChange: () => void;
  #listening?: AbortController;

  constructor(view: WebViewBase, onChange: () => void) {
    this.#view = view;
    this.#onChange = onChange;
    view.addController(this);
  }

  leave(): void {
    if (this.isOn) this.#view.ownerDocument.exitFullscreen().catch(() => undefined);
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    const options = { signal, capture: true };
    // A Controlled Frame enters by the prefixed method, which fires only the prefixed event.
    for (const type of ['fullscreenchange', 'webkitfullscreenchange']) {
      this.#view.ownerDocument.addEventListener(type, () => this.#check(), options);
    }
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.isOn = false;
  }

  hostUpdated(): void {
    if (!this.#view.fullScreenSupportEnabled) this.leave();
  }

  #check(): void {
    let element = this.#view.ownerDocument.fullscreenElement;
    while (element?.shadowRoot?.fullscreenElement) element = element.shadowRoot.fullscreenElement;
    const isOn = encloses(this.#view, element);
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    this.#onChange();
  }
}
