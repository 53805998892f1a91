import type { ReactiveController } from '@lit/reactive-element';
import { focusedElement } from '../../a11y/tab-stops.js';
import { SuruElement } from '../../core/suru-element.js';
import { encloses } from '../../dom/flat-tree.js';
import { scaleOf, setLengths } from '../../dom/measure.js';
import { keyboardCover } from './keyboard-cover.js';

/** Shrinks a main view's frame to what the on-screen keyboard leaves. */
export class KeyboardAvoider implements ReactiveController {
  readonly #host: SuruElement;
  #listening?: AbortController;
  #covered = 0;

  constructor(host: SuruElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    const view = this.#host.ownerDocument.defaultView;
    for (const type of ['resize', 'scroll']) {
      view?.visualViewport?.addEventListener(type, this.#fit, { signal });
      view?.addEventListener(type, this.#fit, { signal });
    }
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    this.#fit();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  readonly #fit = (): void => {
    const host = this.#host;
    const { defaultView, scrollingElement } = host.ownerDocument;
    const frame = host.shadowRoot?.querySelector<HTMLElement>('.frame');
    if (!frame || !defaultView?.visualViewport || !scrollingElement) return;
    const { top, bottom } = keyboardCover(
      host.getBoundingClientRect(),
      defaultView.visualViewport,
      scrollingElement.clientHeight,
    );
    const scale = scaleOf(host).y;
    setLengths(frame, {
      '--_covered-top': top / scale || undefined,
      '--_covered-bottom': bottom / scale || undefined,
    });
    if (top + bottom > this.#covered + 1) this.#revealFocus();
    this.#covered = top + bottom;
  };

  #revealFocus(): void {
    const focused = focusedElement(this.#host.ownerDocument);
    // The library's own fields do this themselves, and a text area shows its cursor rather than its box.
    const owner = (focused?.getRootNode() as Partial<ShadowRoot> | undefined)?.host;
    if (owner instanceof SuruElement || !encloses(this.#host, focused)) return;
    focused?.scrollIntoView({ block: 'nearest' });
  }
}
