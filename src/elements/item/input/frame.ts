import { html, type TemplateResult } from 'lit';
import { AriaController } from '../../../a11y/aria-controller.js';
import { announce } from '../../../a11y/live-region.js';
import { emit } from '../../../core/emit.js';
import { addRecognizer } from '../../../gestures/arbiter.js';
import { WordsController } from '../../../i18n/words-controller.js';
import { addWords, fillIn } from '../../../i18n/words.js';
import { rectKeys } from '../geometry.js';
import type { ItemGeometry } from '../layout/item-geometry.js';
import { adjustByKey, type Adjustable } from './adjust-item.js';
import { freeHandles } from './adjust-rect.js';
import { ItemDrag } from './item-drag.js';

addWords({
  adjustableItem: 'Item',
  arrowsMove: 'The arrow keys move it.',
  arrowsResize: 'The arrow keys resize it.',
  arrowsMoveAndResize: 'The arrow keys move it, and with Shift resize it.',
  itemGeometry: '{width} by {height}, at {x}, {y}',
});

/** What a movable or resizable item has over its content: a tab stop, and handles. */
export class AdjustingFrame {
  readonly drag: ItemDrag;
  readonly #host: Adjustable;
  readonly #geometry: ItemGeometry;
  readonly #words: WordsController;
  #handles: string[] = [];

  constructor(host: Adjustable, geometry: ItemGeometry) {
    this.#host = host;
    this.#geometry = geometry;
    this.#words = new WordsController(host);
    this.drag = new ItemDrag(host, geometry);
    addRecognizer(host, this.drag);
    new AriaController(host, () => this.#control, {
      name: (): string => this.#words.get('adjustableItem'),
    });
    host.addEventListener('keydown', (event) => this.#onKey(event));
    host.addEventListener('u-drag-started', () => this.#takeFocus());
    host.addEventListener('click', () => {
      // The click may have put the focus somewhere on purpose.
      if (host.ownerDocument.activeElement === host.ownerDocument.body) this.#takeFocus();
    });
  }

  /** Call after a layout, since anchors decide which handles there are. */
  followAnchors(): void {
    if (this.#freeHandles().join() !== this.#handles.join()) this.#host.requestUpdate();
  }

  render(): TemplateResult {
    const { movable, resizable } = this.#host;
    const both = movable && resizable && 'arrowsMoveAndResize';
    this.#handles = this.#freeHandles();
    // The role makes a screen reader pass the arrow keys on.
    return html`
      <div part="frame" tabindex="0" role="application" aria-describedby="keys"></div>
      <div id="keys" hidden>
        ${this.#words.get(both || (movable ? 'arrowsMove' : 'arrowsResize'))}
      </div>
      <div aria-live="polite"></div>
      ${this.#handles.map((edge) => html`<div part="handle" data-edge=${edge}></div>`)}
    `;
  }

  get #control(): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector<HTMLElement>('[role=application]') ?? null;
  }

  /** The frame lets the pointer through to the content, so a click never focuses it by itself. */
  #takeFocus(): void {
    if (!this.#host.matches(':focus-within')) this.#control?.focus({ preventScroll: true });
  }

  #freeHandles(): string[] {
    const host = this.#host;
    return host.resizable && host.isHydrated ? freeHandles(this.#geometry.node.pins) : [];
  }

  #onKey(event: KeyboardEvent): void {
    const host = this.#host;
    const [target] = event.composedPath();
    if ((target !== host && target !== this.#control) || this.drag.isDragging) return;
    const rect = adjustByKey(host, this.#geometry, event);
    if (!rect) return;
    const rounded = rectKeys.map((key) => [key, Math.round(rect[key])] as const);
    announce(host, fillIn(this.#words.get('itemGeometry'), Object.fromEntries(rounded)));
    emit(host, 'u-adjusted', rect);
  }
}

declare module '../../../i18n/words.js' {
  interface Words {
    adjustableItem: string;
    arrowsMove: string;
    arrowsResize: string;
    arrowsMoveAndResize: string;
    itemGeometry: string;
  }
}
