import type { ReactiveController } from '@lit/reactive-element';
import { encloses } from '../../dom/flat-tree.js';
import type { WebViewBase } from './webview-base.js';

interface FullScreenListener {
  /** Gives whether a page of this origin may fill the screen. With none, it is the view's page. */
  ask(origin?: string): boolean;
  changed(): void;
}

/** Follows whether a view, or the page in it, fills the screen. */
export class FullScreenController implements ReactiveController {
  isOn = false;

  readonly #view: WebViewBase;
  readonly #listener: FullScreenListener;
  #isApproved = false;
  #listening?: AbortController;

  constructor(view: WebViewBase, listener: FullScreenListener) {
    this.#view = view;
    this.#listener = listener;
    view.addController(this);
  }

  approve(origin?: string): boolean {
    return (this.#isApproved = this.#view.fullScreenSupportEnabled && this.#listener.ask(origin));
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
    // A video's own controls, and a page that cannot be seen into, get there without asking.
    const isRefused = isOn && element !== this.#view && !this.#isApproved && !this.approve();
    this.#isApproved = false;
    if (isRefused) this.leave();
    else this.#listener.changed();
  }
}
